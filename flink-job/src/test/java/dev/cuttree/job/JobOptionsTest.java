package dev.cuttree.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.ParameterException;

class JobOptionsTest {
  @Test
  void equalDurationsAreSpelledAlike() {
    assertThat(JobOptions.parse("--every=1500ms", "--retain=168h", "--weights=sum").stateOptions())
        .isEqualTo("--every 1500ms --retain 7d --weights sum --topic-prefix cuttree");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--every=0s",
        "--every=7",
        "--every=1w",
        "--every=999999999999999999d",
        "--lateness=-1s",
        "--idle=never",
        "--threads=0",
        "--full-tree-every=0",
        "--split-at=0",
        "--shift=1.5",
        "--shift=0.0",
        "--source-topic=cuttree.edges",
        "--source-topic=a/b",
        "--source-format=xml",
        "--source-fields=u=a",
        "--source-fields=who=a,v=b",
        "--schema-registry=registry:8081",
        "--schema-registry=http://ann:pw@127.0.0.1",
        "--schema-registry-auth=missing",
        "--rules=watch,enclaves",
        "--rules=",
        "--rules=unknown",
        "--enclave-size=0",
        "--enclave-ratio=0",
        "--enclave-ratio=-2",
        "--enclave-ratio=NaN",
        "--erosion=0",
        "--erosion=0.00",
        "--erosion=1",
        "--erosion-size=0",
        "--baseline=59s",
        "--baseline=30",
        "--ties=both",
        "--topic-prefix=a/b"
      })
  void aBadValueNamesItsOption(String argument) {
    assertThatThrownBy(() -> JobOptions.parse(argument))
        .isInstanceOf(ParameterException.class)
        .hasMessageContaining(argument.split("=")[0]);
  }
}
