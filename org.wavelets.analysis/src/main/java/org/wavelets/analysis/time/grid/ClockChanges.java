package org.wavelets.analysis.time.grid;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.stream.Stream;

/**
 * The hours that local clocks skip or repeat. A table does not name its zone, so any of the main ones may explain one.
 */
public final class ClockChanges {
    public static final int HOUR = 3600;

    /** No clock changes this far from the present, and a date there might not exist. */
    private static final double FARTHEST = 1e11;

    private ClockChanges() {}

    /** Whether clocks showed this local time twice. */
    public static boolean isRepeated(double local) {
        return changes(local, false);
    }

    /** Whether clocks never showed this local time. */
    static boolean isSkipped(double local) {
        return changes(local, true);
    }

    /** Meters label an hour by its end, so the hour before counts too. */
    private static boolean changes(double local, boolean forward) {
        return Math.abs(local) < FARTHEST
                && Stream.of(local, local - HOUR)
                        .map(time -> LocalDateTime.ofEpochSecond((long) Math.floor(time), 0, ZoneOffset.UTC))
                        .anyMatch(time -> Zones.RULES.stream().anyMatch(rules -> {
                            ZoneOffsetTransition change = rules.getTransition(time);
                            return change != null && change.isGap() == forward;
                        }));
    }

    /** Loaded only when an hour is in doubt. */
    private static final class Zones {
        static final List<ZoneRules> RULES = Stream.of(
                        "America/New_York",
                        "America/Mexico_City",
                        "America/Santiago",
                        "America/Sao_Paulo",
                        "Europe/London",
                        "Europe/Berlin",
                        "Europe/Athens",
                        "Europe/Moscow",
                        "Africa/Cairo",
                        "Asia/Jerusalem",
                        "Asia/Tehran",
                        "Australia/Sydney",
                        "Pacific/Auckland")
                .map(zone -> ZoneId.of(zone).getRules())
                .toList();
    }
}
