package org.riddlewalk.planner.tour;

/** Something that the walker should know about a tour. Apps may rely on the code; the message is for people. */
public record Warning(String code, String message) {}
