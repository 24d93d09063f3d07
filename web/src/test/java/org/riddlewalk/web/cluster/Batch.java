package org.riddlewalk.web.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.riddlewalk.web.api.distance.Town;
import org.riddlewalk.web.harness.Api;

/** A numbered import, whose places can be counted in an export. */
record Batch(int number) {
    static final int PLACES = 150;

    Api.Reply sendTo(Town town) {
        String rows = IntStream.range(0, PLACES)
                .mapToObj(row -> "batch%1$s-%2$s,Place %1$s %2$s,1.%2$03d,11.%1$03d,history".formatted(number, row))
                .collect(Collectors.joining("\n", "poi_id,name,lat,lon,category\n", ""));
        return town.server().admin().post(town.path("pois/import"), rows.getBytes(UTF_8));
    }

    long placesIn(Town town) {
        String export =
                town.server().admin().get(town.path("pois/export")).expect(200).body();
        return Pattern.compile("batch" + number + "-\\d+")
                .matcher(export)
                .results()
                .map(id -> id.group())
                .distinct()
                .count();
    }
}
