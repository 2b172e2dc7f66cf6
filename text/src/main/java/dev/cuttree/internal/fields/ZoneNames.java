package dev.cuttree.internal.fields;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The time zones that people write after a time: Europe/Oslo, CET, Pacific Standard Time. */
final class ZoneNames {
  /** An abbreviation stands for a fixed offset, so CET is +1 in July too. */
  private static final Map<String, ZoneOffset> OFFSETS =
      offsets(
          "UT+00 WET+00 WEST+01 BST+01 CET+01 MET+01 MEZ+01 WAT+01 CEST+02 MEST+02 MESZ+02 EET+02 SAST+02 CAT+02 EEST+03 MSK+03 EAT+03 TRT+03 IDT+03 GST+04 PKT+05 "
              + "IST+0530 NPT+0545 ICT+07 WIB+07 HKT+08 SGT+08 PHT+08 MYT+08 AWST+08 JST+09 KST+09 ACST+0930 ACDT+1030 AEST+10 AEDT+11 NZST+12 NZDT+13 "
              + "NDT-0230 NST-0330 BRT-03 ART-03 ADT-03 AST-04 EDT-04 EST-05 COT-05 CDT-05 CST-06 MDT-06 MST-07 PDT-07 PST-08 AKDT-08 AKST-09 HST-10");

  private static final Map<String, ZoneOffset> LONG_NAMES =
      offsets(
          "COORDINATED_UNIVERSAL+00 GREENWICH_MEAN+00 BRITISH_SUMMER+01 CENTRAL_EUROPEAN+01 CENTRAL_EUROPEAN_STANDARD+01 CENTRAL_EUROPEAN_SUMMER+02 EASTERN_EUROPEAN+02 EASTERN_EUROPEAN_STANDARD+02 "
              + "EASTERN_EUROPEAN_SUMMER+03 INDIA_STANDARD+0530 CHINA_STANDARD+08 JAPAN_STANDARD+09 EASTERN_STANDARD-05 EASTERN_DAYLIGHT-04 CENTRAL_STANDARD-06 CENTRAL_DAYLIGHT-05 MOUNTAIN_STANDARD-07 MOUNTAIN_DAYLIGHT-06 PACIFIC_STANDARD-08 PACIFIC_DAYLIGHT-07");

  private static final Map<String, String> REGIONS =
      Map.of(
          "ET",
          "America/New_York",
          "CT",
          "America/Chicago",
          "MT",
          "America/Denver",
          "PT",
          "America/Los_Angeles");

  /**
   * The abbreviations that are in wide use for more than one zone, and what else they stand for.
   */
  private static final Map<String, List<ZoneOffset>> SHARED =
      Map.of(
          "CST", List.of(ZoneOffset.ofHours(8), ZoneOffset.ofHours(-5)),
          "IST", List.of(ZoneOffset.ofHours(1), ZoneOffset.ofHours(2)),
          "AST", List.of(ZoneOffset.ofHours(3)));

  private ZoneNames() {}

  /**
   * The zone of a name in upper case, or null.
   *
   * @param home settles an abbreviation that several zones share, if it is one of them
   */
  static @Nullable ZoneId find(String name, ZoneId home) {
    if (name.contains("/")) {
      return ById.ZONES.containsKey(name) ? ZoneId.of(ById.ZONES.get(name)) : null;
    } else if (name.contains(" ")) {
      return LONG_NAMES.get(name.replace(" TIME", "").replace(' ', '_'));
    } else if (REGIONS.containsKey(name)) {
      return ZoneId.of(REGIONS.get(name));
    }
    return isShared(name) && isUsedIn(name, home) ? home : OFFSETS.get(name);
  }

  /** Whether a name stands for several zones, and {@code home} is none of them. */
  static boolean isOpen(String name, ZoneId home) {
    return isShared(name) && !isUsedIn(name, home) && !offsetsOf(home).contains(OFFSETS.get(name));
  }

  private static boolean isShared(String name) {
    return SHARED.containsKey(name);
  }

  private static boolean isUsedIn(String name, ZoneId home) {
    List<ZoneOffset> own = offsetsOf(home);
    return !own.contains(OFFSETS.get(name))
        && !Collections.disjoint(own, SHARED.getOrDefault(name, List.of()))
        && (home instanceof ZoneOffset || abbreviations(home).contains(name));
  }

  private static List<String> abbreviations(ZoneId zone) {
    TimeZone named = TimeZone.getTimeZone(zone);
    return List.of(
        named.getDisplayName(false, TimeZone.SHORT, Locale.US),
        named.getDisplayName(true, TimeZone.SHORT, Locale.US));
  }

  /** A zone's offsets in a January and a July. */
  private static List<ZoneOffset> offsetsOf(ZoneId zone) {
    return Stream.of("2024-01-15T00:00:00Z", "2024-07-15T00:00:00Z")
        .map(day -> zone.getRules().getOffset(Instant.parse(day)))
        .toList();
  }

  private static Map<String, ZoneOffset> offsets(String table) {
    Map<String, ZoneOffset> offsets = new HashMap<>();
    for (String entry : table.split(" ", -1)) {
      int sign = Math.max(entry.indexOf('+'), entry.indexOf('-'));
      offsets.put(entry.substring(0, sign), ZoneOffset.of(entry.substring(sign)));
    }
    return offsets;
  }

  /** Loaded only for a file that needs it. */
  private static final class ById {
    static final Map<String, String> ZONES =
        ZoneId.getAvailableZoneIds().stream()
            .collect(Collectors.toMap(id -> id.toUpperCase(Locale.ROOT), id -> id));
  }
}
