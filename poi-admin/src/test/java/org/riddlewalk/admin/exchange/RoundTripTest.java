package org.riddlewalk.admin.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.riddlewalk.admin.exchange.export.ExportFormat;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.poi.Poi;

class RoundTripTest {
    private static final int SEEDS = 40;

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "GEOJSON", "ZIP"})
    void anEmptyCityGetsEverythingBack(ExportFormat format) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Catalogue source = new RandomCatalogue(new Random(seed), UnaryOperator.identity()).next();
            City city = source.city();
            ImportPlan plan = reimport(source, format, Catalogue.empty(city.withLanguages(List.of("fi"))));
            assertThat(Imports.errors(plan)).as("seed %s", seed).isEmpty();
            assertThat(plan.created()).as("seed %s", seed).isEqualTo(source.pois());
            assertThat(plan.newCategories())
                    .containsExactlyInAnyOrderElementsOf(source.categories().stream()
                            .filter(category -> source.pois().stream()
                                    .flatMap(poi -> poi.riddles().stream())
                                    .anyMatch(riddle -> riddle.category().equals(category.id())))
                            .toList());
            source.pois()
                    .forEach(poi -> assertThat(plan.city().languages())
                            .containsAll(poi.texts().keySet()));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "GEOJSON"})
    void itsOwnCityIsUnchangedEvenInWhatNobodySees(ExportFormat format) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Catalogue source = new RandomCatalogue(new Random(seed), text -> " " + text + "\r\ne\u0301\u00A0! ").next();
            ImportPlan plan = reimport(source, format, source);
            assertThat(Imports.errors(plan)).as("seed %s", seed).isEmpty();
            assertThat(plan.unchanged()).as("seed %s", seed).isEqualTo(source.pois());
            assertThat(plan.city()).isEqualTo(source.city());
            assertThat(plan.newCategories()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"GPX", "KML"})
    void mapFilesKeepNamesPositionsAndDescriptions(ExportFormat format) throws IOException {
        Imports town = new Imports();
        town.add("""
                name,lat,lon,category,description,description_format,question,answers
                "<b>Tom & ""Jerry""\",48.2,16.37,Old art,"1 < 2
                <i>x</i> &amp;",text,Who?,Tom
                Well,48.21,16.38,nature,,,,
                """);
        Catalogue source = town.catalogue();
        ImportPlan plan = reimport(source, format, Catalogue.empty(source.city()));
        assertThat(plan.created())
                .usingRecursiveFieldByFieldElementComparatorOnFields("id", "position", "texts")
                .containsExactlyInAnyOrderElementsOf(source.pois());
        assertThat(plan.newCategories()).extracting("id").containsExactlyInAnyOrder("old-art", "nature");
        assertThat(reimport(source, format, source).unchanged()).hasSize(2);
    }

    @Test
    void formulasStayText() throws IOException {
        Imports town = new Imports("UTC");
        town.add("name,lat,lon\n=1+1,-1.5,-2\n+A1,-1.6,-2\n-A2,-1.7,-2\n@SUM(A1),-1.8,-2");
        assertThat(new String(export(town.catalogue(), ExportFormat.CSV), UTF_8))
                .contains(",'=1+1,-1.5,-2,", ",'+A1,", ",'-A2,", ",'@SUM(A1),");
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(export(town.catalogue(), ExportFormat.XLSX)))) {
            assertThat(book.getFirstSheet().read().stream().skip(1).map(row -> row.getCell(1)))
                    .allMatch(cell -> cell.getType() == CellType.STRING)
                    .extracting(cell -> cell.getText())
                    .containsExactlyElementsOf(town.pois().stream()
                            .map((Poi poi) -> poi.name(List.of()))
                            .toList());
        }
    }

    private static ImportPlan reimport(Catalogue source, ExportFormat format, Catalogue into) throws IOException {
        return PoiFiles.plan(export(source, format), into, new ImportOptions(false));
    }

    private static byte[] export(Catalogue source, ExportFormat format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        format.write(source, file);
        return file.toByteArray();
    }
}
