package org.riddlewalk.domain.city;

/** The CDI event fired inside every transaction that changes what a city's tours are made of. */
public record CityChanged(String cityId) {}
