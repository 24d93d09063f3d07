package org.riddlewalk.distance.remote;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The open-source GraphHopper server, on loopback. Maven puts its jar in the build folder. */
record GraphHopperProcess(Process process, RemoteServer server, Path log) implements AutoCloseable {
    private static final Pattern PORT = Pattern.compile("Started application@.*127\\.0\\.0\\.1:(\\d+)");

    static GraphHopperProcess start(Path osmFile, Path folder) throws IOException, InterruptedException {
        Path config = Files.writeString(folder.resolve("config.yml"), """
                graphhopper:
                  datareader.file: '%s'
                  graph.location: '%s'
                  graph.encoded_values: foot_access, hike_rating, mtb_rating, foot_priority, country, road_class, foot_road_access, foot_average_speed
                  import.osm.ignored_highways: motorway
                  prepare.min_network_size: 0
                  profiles: [{name: foot, custom_model_files: [foot.json]}]
                  profiles_ch: [{profile: foot}]
                server:
                  application_connectors: [{type: http, port: 0, bind_host: 127.0.0.1}]
                  admin_connectors: [{type: http, port: 0, bind_host: 127.0.0.1}]
                """.formatted(osmFile, folder.resolve("graph")));
        Path log = folder.resolve("server.log");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-Xmx400m", "-jar", "target/dependency/graphhopper-web.jar", "server", config.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        for (int tries = 0; tries < 1200 && process.isAlive(); tries++) {
            Matcher port = PORT.matcher(Files.readString(log, StandardCharsets.ISO_8859_1));
            if (port.find()) {
                return new GraphHopperProcess(
                        process, new RemoteServer(false, URI.create("http://127.0.0.1:" + port.group(1)), "", 1), log);
            }
            Thread.sleep(100);
        }
        process.destroyForcibly();
        throw new IOException("GraphHopper did not start:\n" + Files.readString(log, StandardCharsets.ISO_8859_1));
    }

    long refusals() throws IOException {
        return Files.readAllLines(log, StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.contains("bad request"))
                .count();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
