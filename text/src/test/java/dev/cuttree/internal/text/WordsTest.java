package dev.cuttree.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void onlyOneIsSingular() {
    assertThat(Words.count(0, "edge", "edges")).isEqualTo("0 edges");
    assertThat(Words.count(1, "edge", "edges")).isEqualTo("1 edge");
    assertThat(Words.count(12_000, "edge", "edges")).isEqualTo("12,000 edges");
  }

  @Test
  void thousandsAreSetApart() {
    assertThat(Words.number(999)).isEqualTo("999");
    assertThat(Words.number(-100_000)).isEqualTo("-100,000");
    assertThat(Words.number(Long.MIN_VALUE)).isEqualTo("-9,223,372,036,854,775,808");
  }

  @Test
  void aNameCannotBreakALineOrSteerATerminal() {
    assertThat(Words.spoken("a\nb\u001b[2J\u009bc")).isEqualTo("'a b [2J c'");
  }

  @Test
  void aCutThroughASurrogatePairLeavesValidText() {
    assertThat(Words.cap("ab😀cd", 4)).isEqualTo("ab?…");
  }
}
