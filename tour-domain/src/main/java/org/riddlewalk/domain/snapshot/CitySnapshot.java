package org.riddlewalk.domain.snapshot;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.EstimatedWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.featured.internal.FeaturedTour;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;

/** All that planning needs of one city at one moment. It is immutable, and holds no draft. */
public final class CitySnapshot {
    private final City city;
    private final List<Category> categories;
    private final List<Poi> pois;
    private final Map<String, Poi> poisById = new HashMap<>();
    private final Map<String, Poi> poisByRiddle = new HashMap<>();
    private final Map<Profile, Network> networks = new EnumMap<>(Profile.class);
    private final Optional<Bounds> bounds;
    private final Set<Place> waiting;
    private final List<FeaturedTour> featuredTours;

    /** Takes the whole catalogue and drops its drafts. With nothing {@code measured}, distances are estimated. */
    public CitySnapshot(City city, List<Category> categories, List<Poi> catalogue, Map<Profile, Walks> measured) {
        this(city, categories, catalogue, measured, List.of());
    }

    CitySnapshot(
            City city,
            List<Category> categories,
            List<Poi> catalogue,
            Map<Profile, Walks> measured,
            List<FeaturedTour> featuredTours) {
        this.city = city;
        this.featuredTours = List.copyOf(featuredTours);
        this.categories = List.copyOf(categories);
        pois = catalogue.stream()
                .filter(Poi::published)
                .map(CitySnapshot::withoutDraftRiddles)
                .filter(poi -> !poi.riddles().isEmpty())
                .toList();
        for (Poi poi : pois) {
            poisById.put(poi.id(), poi);
            poi.riddles().forEach(riddle -> poisByRiddle.put(riddle.id(), poi));
        }
        measured.forEach((profile, walks) -> networks.put(profile, Network.of(walks, pois)));
        if (measured.isEmpty()) {
            networks.put(
                    Profile.WALK,
                    Network.of(new EstimatedWalks(pois.stream().map(Place::of).toList()), pois));
        }
        Set<Place> unmeasured = pois.stream().map(Place::of).collect(Collectors.toCollection(HashSet::new));
        network(Profile.WALK).walks().places().forEach(unmeasured::remove);
        waiting = Set.copyOf(unmeasured);
        bounds = Bounds.around(pois.stream().map(Poi::position).toList());
    }

    private static Poi withoutDraftRiddles(Poi poi) {
        List<Riddle> published =
                poi.riddles().stream().filter(Riddle::published).toList();
        return published.size() == poi.riddles().size() ? poi : poi.withRiddles(published);
    }

    public City city() {
        return city;
    }

    public List<Category> categories() {
        return categories;
    }

    public List<Poi> pois() {
        return pois;
    }

    /** For the server's own use. */
    public List<FeaturedTour> featuredTours() {
        return featuredTours;
    }

    /** The box around the published POIs, if there are any. */
    public Optional<Bounds> bounds() {
        return bounds;
    }

    public Optional<Poi> poi(String id) {
        return Optional.ofNullable(poisById.get(id));
    }

    public Optional<Poi> poiOfRiddle(String riddleId) {
        return Optional.ofNullable(poisByRiddle.get(riddleId));
    }

    public Optional<Riddle> riddle(String id) {
        return poiOfRiddle(id).flatMap(poi -> poi.riddle(id));
    }

    /** The published POIs that tours leave out until their distances are measured. */
    public Set<Place> waiting() {
        return waiting;
    }

    public DistanceSource distanceSource() {
        return network(Profile.WALK).walks().source();
    }

    public Set<Profile> profiles() {
        return Collections.unmodifiableSet(networks.keySet());
    }

    public Network network(Profile profile) {
        Network network = networks.get(profile);
        if (network == null) {
            throw new InvalidInputException(
                    "profile",
                    "%s has no distances for the profile %s; choose from: %s."
                            .formatted(
                                    city.name(),
                                    Keys.of(profile),
                                    profiles().stream().map(Keys::of).collect(Collectors.joining(", "))));
        }
        return network;
    }
}
