package dev.cuttree.internal.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
  private static Instant alone(String value) {
    return Instant.ofEpochMilli(Times.parseAlone(value, EpochUnit.MS, "--unit"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1706704200000",
        "20240131123000",
        "202401311230",
        "20240131123000000",
        "20240131T123000Z",
        "20240131T1230",
        "20240131 123000",
        "20240131_123000",
        "20240131-123000",
        "20240131123000Z",
        "20240131133000+0100",
        "20240131 12:30:00",
        "2024-01-31_12-30-00",
        "2024-01-31-12.30.00.000000",
        "31-JAN-24 12.30.00.000000 PM",
        "31.1.2024 12.30.00",
        "2024-01-31 12:30:00+0000",
        "2024-01-31 12:30:00+00",
        "2024-01-31 13:30:00 CET",
        "2024-01-31 14:30:00 CEST",
        "2024-01-31 07:30 est",
        "2024-01-31 12:30:00 UTC",
        "2024-01-31 13:30:00 Europe/Oslo",
        "2024-01-31T13:30+01:00[Europe/Oslo]",
        "2024-01-31T13:30:00[Europe/Oslo]",
        "2024-01-31 07:30:00 America/New_York",
        "2024-01-31 04:30:00 Pacific Standard Time",
        "2024-01-31 07:30:00 -0500 EST",
        "2024-01-31 12:30:00 +0000 UTC",
        "2024-01-31 14:30 GMT+2",
        "2024-01-31 18:00 UTC+5:30",
        "2024-01-31 18:00:00 +05:30",
        "31/Jan/2024:12:30:00 +0000",
        "[31/Jan/2024:05:30:00 -0700]",
        "Wed Jan 31 04:30:00 PST 2024",
        "Wed, 31 Jan 2024 04:30:00 -0800 (PST)",
        "Jan 31, 2024 7:30 a.m. ET",
        "Wed Jan 31 2024 13:30:00 GMT+0100 (Mitteleuropäische Normalzeit)",
        "12:30 31 Jan 2024",
        "12:30 Jan 31 2024"
      })
  void everySpellingGivesTheSameInstant(String spelling) {
    assertThat(alone(spelling)).isEqualTo("2024-01-31T12:30:00Z");
    assertThat(Times.isTime(spelling)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "01/02/2024",
        "2024-01-31 12:30 XYZ",
        "2024-01-31 12:30 (XYZ)",
        "2024-01-31 12:30 Mars/Olympus",
        "20240231",
        "soon",
        ""
      })
  void whatIsNoCertainTimeIsRefused(String spelling) {
    assertThatThrownBy(() -> alone(spelling)).isInstanceOf(BadValueException.class);
  }

  @Test
  void aSharedAbbreviationIsDoubtfulUntilTheZoneSettlesIt() {
    Times open = new Times(null, null, ZoneOffset.UTC, null);
    assertThat(Instant.ofEpochMilli(open.parse("2024-01-31 12:00 CST")))
        .isEqualTo("2024-01-31T18:00:00Z");
    assertThat(open.doubtfulZone()).isEqualTo("CST");
    Times china = new Times(null, null, ZoneId.of("Asia/Shanghai"), null);
    assertThat(Instant.ofEpochMilli(china.parse("2024-01-31 12:00 CST")))
        .isEqualTo("2024-01-31T04:00:00Z");
    assertThat(china.doubtfulZone()).isNull();
  }

  @Test
  void aCountOfSecondsThatHappensToSpellADateStaysANumber() {
    Times times = new Times(null, null, ZoneOffset.UTC, null);
    times.survey(List.of("20", "20240131"));
    assertThat(times.parse("20240131")).isEqualTo(20_240_131_000L);
  }
}
