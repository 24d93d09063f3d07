import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.ApiResponse;
import org.openapitools.client.api.CatalogueApi;
import org.openapitools.client.api.CitiesApi;
import org.openapitools.client.api.ToursApi;
import org.openapitools.client.model.Answer;
import org.openapitools.client.model.CitySettings;
import org.openapitools.client.model.Place;
import org.openapitools.client.model.PlaceRiddle;
import org.openapitools.client.model.Position;
import org.openapitools.client.model.Prominence;
import org.openapitools.client.model.RiddleText;
import org.openapitools.client.model.Stop;
import org.openapitools.client.model.TourRequest;

/** An editor's script and a walker's app, written against the client that check-clients generates. */
class GeneratedClient {
    private static final String PLACES =
            """
            poi_id,name,lat,lon,category,riddle_id,kind,question,answers,hints
            node/1,Gate,0.001,10,history,gate/1,text,Which beast guards it?,Lion,It roars.
            node/2,Well,0.003,10.001,history,well/1,number,How many steps lead down?,12,Count them.
            node/3,Mill,0.003,10.004,history,mill/1,text,What drives it?,Water,It flows.
            """;

    private final String city = "client-" + UUID.randomUUID();
    private final CatalogueApi editor;
    private final CitiesApi cities;
    private final ToursApi tours;

    GeneratedClient(String server) {
        ApiClient app = new ApiClient().setBasePath(server).setReadTimeout(120_000);
        ApiClient admin = new ApiClient().setBasePath(server).setReadTimeout(120_000);
        admin.setUsername("admin");
        admin.setPassword(System.getenv("RIDDLEWALK_ADMIN_PASSWORD"));
        editor = new CatalogueApi(admin);
        cities = new CitiesApi(app);
        tours = new ToursApi(app);
    }

    public static void main(String[] arguments) throws ApiException, IOException {
        GeneratedClient client = new GeneratedClient(arguments[0]);
        client.createACityAndChangeOneSetting();
        client.importPlaces();
        client.changeAPlace();
        client.planAndPlay();
        client.delete();
        System.exit(0); // The HTTP library's idle threads would linger for a minute.
    }

    private void createACityAndChangeOneSetting() throws ApiException {
        editor.saveCity(
                city,
                new CitySettings()
                        .name("Sampletown")
                        .timeZone("UTC")
                        .languages(List.of("en", "de"))
                        .holidays(List.of("12-25")));
        CitySettings before = editor.getCitySettings(city);
        expect("holidays", before.getHolidays(), List.of("12-25"));

        editor.saveCity(city, new CitySettings().notice("Mind the steps."));
        expect("only the notice changes", editor.getCitySettings(city), before.notice("Mind the steps."));
        editor.saveCity(city, before);
        expect("settings can be sent back", editor.getCitySettings(city), before);
    }

    private void importPlaces() throws ApiException, IOException {
        Path file = Files.writeString(Path.of("places.csv"), PLACES);
        editor.importPois(city, file.toFile(), false, true, null, null, null, null);
        expect("published places", cities.getCity(city).getPoiCount(), 3);
        Path export = editor.exportPois(city, "xlsx").toPath();
        expect(
                "places that their export leaves unchanged",
                editor.importPois(city, export.toFile(), true, null, null, null, null, null).getUnchanged(),
                3);
        Files.delete(export);
    }

    private void changeAPlace() throws ApiException {
        ApiResponse<Place> read = editor.getPlaceWithHttpInfo(city, "node/1");
        String tag = read.getHeaders().get("etag").get(0);
        Place before = read.getData();
        expect("a place can be sent back", editor.savePlace(city, "node/1", before, tag, null), before);

        Place changed = editor.savePlace(city, "node/1", new Place().prominence(Prominence.MAIN), tag, null);
        expect("only the prominence changes", changed, before.prominence(Prominence.MAIN));

        PlaceRiddle explained = new PlaceRiddle().id("gate/1").putTextsItem("en", new RiddleText().explanation("In stone."));
        editor.savePlace(city, "node/1", new Place().addRiddlesItem(explained), null, null);
    }

    private void planAndPlay() throws ApiException {
        TourRequest request = new TourRequest()
                .start(new Position().lat(BigDecimal.ZERO).lon(BigDecimal.TEN))
                .durationMinutes(BigDecimal.valueOf(60))
                .addIncludeItem("node/1");
        Stop gate = tours.planTour(city, request, null).getStops().stream()
                .filter(stop -> stop.getPoiId().equals("node/1"))
                .findFirst()
                .orElseThrow();
        String riddle = gate.getRiddle().getId();
        expect("a hint", tours.getHint(city, riddle, 1, null, null).getHint(), "It roars.");
        expect("a wrong answer", tours.answerRiddle(city, riddle, new Answer().answer("bear"), null).getCorrect(), false);
        expect(
                "a right answer is explained",
                tours.answerRiddle(city, riddle, new Answer().answer("lion"), null).getExplanation(),
                "In stone.");
    }

    private void delete() throws ApiException {
        editor.deletePlace(city, "node/3", null);
        expect("places after a deletion", cities.getCity(city).getPoiCount(), 2);
        editor.deleteCity(city);
        expect("the city is gone", cities.listCities().stream().noneMatch(each -> each.getId().equals(city)), true);
    }

    private static void expect(String what, Object found, Object wanted) {
        if (!Objects.equals(found, wanted)) {
            throw new AssertionError("%s: found %s, but wanted %s".formatted(what, found, wanted));
        }
        System.out.println("ok: " + what);
    }
}
