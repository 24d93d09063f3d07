package org.riddlewalk.admin.exchange.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riddlewalk.domain.geo.Position;

class ProjectionTest {
    /** A .prj file without a code puts a point where the registry's entry for that system does. */
    @ParameterizedTest
    @CsvSource({
        "2154,652000,6862000,RGF_1993,6378137.0,Lambert_Conformal_Conic,1,False_Easting=700000 False_Northing=6600000 Central_Meridian=3 Standard_Parallel_1=49 Standard_Parallel_2=44 Latitude_Of_Origin=46.5",
        "25832,691600,5334760,ETRS_1989,6378137.0,Transverse_Mercator,1,False_Easting=500000 Central_Meridian=9 Scale_Factor=0.9996",
        "27700,530000,180000,OSGB_1936,6377563.396,Transverse_Mercator,1,False_Easting=400000 False_Northing=-100000 Central_Meridian=-2 Scale_Factor=0.9996012717 Latitude_Of_Origin=49",
        "31256,2950,341020,MGI,6377397.155,Transverse_Mercator,1,False_Northing=-5000000 Central_Meridian=16.33333333333333 Scale_Factor=1",
        "28992,121400,487400,Amersfoort,6377397.155,Double_Stereographic,1,False_Easting=155000 False_Northing=463000 Central_Meridian=5.38763888888889 Scale_Factor=0.9999079 Latitude_Of_Origin=52.15616055555555",
        "2056,2683000,1247000,CH1903+,6377397.155,Hotine_Oblique_Mercator_Azimuth_Center,1,False_Easting=2600000 False_Northing=1200000 Scale_Factor=1 Azimuth=90 Longitude_Of_Center=7.439583333333333 Latitude_Of_Center=46.95240555555556",
        "2263,988000,212000,North_American_1983,6378137.0,Lambert_Conformal_Conic,0.3048006096012192,False_Easting=984250 Central_Meridian=-74 Standard_Parallel_1=40.66666666666666 Standard_Parallel_2=41.03333333333333 Latitude_Of_Origin=40.16666666666666"
    })
    void readsEsrisText(
            String code,
            double x,
            double y,
            String datum,
            String radius,
            String method,
            String unit,
            String parameters) {
        double[] found =
                Projection.of(prj(datum, radius, method, unit, parameters)).toDegrees(x, y);
        double[] registered = Projection.of("EPSG:" + code).toDegrees(x, y);

        assertThat(new Position(found[1], found[0]).metersTo(new Position(registered[1], registered[0])))
                .isLessThan(3);
    }

    @ParameterizedTest
    @CsvSource({
        "5514,-742800,-1043000,50.087,14.421",
        "31256,2950,341020,48.208,16.373",
        "2056,2600000,1200000,46.951,7.439"
    })
    void nationalGridsLandInTheirCapitals(String code, double x, double y, double lat, double lon) {
        double[] found = Projection.of(code).toDegrees(x, y);

        assertThat(new Position(found[1], found[0]).metersTo(new Position(lat, lon)))
                .isLessThan(300);
    }

    @Test
    void aDatumWithAnUnknownShiftIsRefused() {
        assertThatThrownBy(() -> Projection.of(
                        prj("Island_1900", "6378388.0", "Transverse_Mercator", "1", "Central_Meridian=9")))
                .hasMessageContainingAll("\"Grid\"", "EPSG:4326");
    }

    private static String prj(String datum, String radius, String method, String unit, String parameters) {
        return "PROJCS[\"Grid\",GEOGCS[\"G\",DATUM[\"D_%s\",SPHEROID[\"S\",%s,298.0]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"%s\"],%sUNIT[\"U\",%s]]"
                .formatted(
                        datum, radius, method, parameters.replaceAll("(\\w+)=(\\S+) ?", "PARAMETER[\"$1\",$2],"), unit);
    }
}
