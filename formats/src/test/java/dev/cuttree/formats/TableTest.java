package dev.cuttree.formats;

import static dev.cuttree.formats.Samples.edges;
import static dev.cuttree.formats.Samples.names;
import static dev.cuttree.formats.Samples.read;
import static dev.cuttree.formats.Samples.sum;
import static dev.cuttree.formats.Samples.summary;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.cuttree.engine.Weights;
import dev.cuttree.formats.ReadOptions.DecimalMark;
import dev.cuttree.formats.internal.value.NameTable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final String CLEAN = "source,target,weight\nAnn Lee,José,1.5\nJosé,bo,2\n";
  private static final List<String> EDGES = List.of("Ann Lee|José|1.5", "José|bo|2");

  static Stream<String> spellings() {
    return Stream.of(
        CLEAN,
        "\ufeff" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.strip(),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "|"),
        CLEAN.replace(",", " , "),
        CLEAN.replace(",", ";").replace("1.5", "1,5"),
        CLEAN.replace("1.5", "15e-1"),
        CLEAN.replace("\n", ",\n,,,\n \n"),
        CLEAN.replace("José,bo", "Jose\u0301,bo"),
        CLEAN.replace("source,target,weight", "From,To,Weight (kg)"),
        CLEAN.replace("source,target", "u,v"),
        CLEAN.replace("source,target", "node_1,node_2"),
        CLEAN.replace("source,target", "payer,payee"),
        CLEAN.replace("source,target", "Source ID,Target ID"),
        "Calls from May to June\n\nExported,2024-01-01\n" + CLEAN,
        "Payments\n\n" + CLEAN.replace("source,target", "payer,payee"),
        CLEAN.replace("Lee", "Lee\u00a0"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "# a comment\n" + CLEAN + "% another\n",
        CLEAN + "\ufeffsource,target,weight\n",
        "Ann Lee,José,1.5\nJosé,bo,2\n",
        "\"Ann Lee\"  José 1.5\nJosé\tbo 2\n",
        "\"source\",\"target\",\"weight\"\n\"Ann Lee\",\"José\",\"1,5\"\n\"José\",\"bo\",\"2\"\n",
        "WEIGHT,note,Target,Source\n1.5,\"two\nlines\",José,Ann Lee\n2,,bo,José\n",
        "# weight,source,target\n1.5,Ann Lee,José\n2,José,bo\n",
        ",source,target,weight\n0,Ann Lee,José,1.5\n1,José,bo,2\n",
        ",0,1,2\n0,Ann Lee,José,1.5\n1,José,bo,2\n",
        "Source,Target,Type,Id,Label,timeset,Weight\n"
            + "Ann Lee,José,Undirected,0,,,1.5\nJosé,bo,Undirected,1,,,2.0\n");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheCleanFilesEdges(String text) {
    assertThat(edges(text)).isEqualTo(EDGES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void theEncodingIsDetected(String encoding) {
    assertThat(edges(read(CLEAN.getBytes(Charset.forName(encoding)), sum()))).isEqualTo(EDGES);
  }

  @Test
  void anAccentFarDownAWesternFileIsStillDecoded() {
    String text = "a,b\n".repeat(100_000) + "a,José\n";
    GraphFile file = read(text.getBytes(Charset.forName("windows-1252")), sum());
    assertThat(names(file)).containsExactly("a", "b", "José");
    assertThat(summary(file)).contains("windows-1252");
  }

  @Test
  void anotherCodePageMustBeNamed() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "source,target\nМария,Иван\n".getBytes(cyrillic);
    assertThatThrownBy(() -> read(bytes, sum())).hasMessageContainingAll("line 2", "--encoding");
    assertThat(edges(read(bytes, sum().encoding(cyrillic)))).containsExactly("Иван|Мария|1");
  }

  @Test
  void aStrayByteInUtf8IsAnErrorOnItsLine() {
    byte[] bytes = "José,a\nJosé,b\nJos?,c\n".getBytes(UTF_8);
    bytes[bytes.length - 4] = (byte) 0xe9;
    assertThatThrownBy(() -> read(bytes, sum())).hasMessageContainingAll("line 3", "0xE9");
  }

  static Stream<Arguments> smallTables() {
    return Stream.of(
        arguments("", List.of()),
        arguments("source,target\n", List.of()),
        arguments("a b\nb c\nu v\n", List.of("a|b|1", "b|c|1", "u|v|1")),
        arguments("a v 5\nv b 2\nu v 1\n", List.of("a|v|5", "b|v|2", "u|v|1")),
        arguments("node1 node2\nnode3 node4\n", List.of("node1|node2|1", "node3|node4|1")),
        arguments("hub spoke\nhub 1\n", List.of("1|hub|1", "hub|spoke|1")),
        arguments("person,friend\nann,bo\n", List.of("ann|bo|1")),
        arguments("left right\n1 2\n", List.of("1|2|1")),
        arguments("FromNodeId\tToNodeId\n1\t2\n", List.of("1|2|1")),
        arguments("time flies\nfruit bats\n", List.of("bats|fruit|1", "flies|time|1")),
        arguments("1 2 # note\n2 3 4 # other\n", List.of("1|2|1", "2|3|4")),
        arguments("p q 1 2\n", List.of("p|q|1")),
        arguments("1 2\n2 3 4\n3 4 1 9 9\n", List.of("1|2|1", "2|3|4", "3|4|1")),
        arguments("7 007\n", List.of("007|7|1")),
        arguments(
            "1 2\n2,3\n3\t4\n4 5\n5 6\n", List.of("1|2|1", "2|3|1", "3|4|1", "4|5|1", "5|6|1")),
        arguments("1 2\t5\n2 3\t6\n", List.of("1|2|5", "2|3|6")),
        arguments("a b 0,5\nb c\n", List.of("a|b|0.5", "b|c|1")),
        arguments("Ann Lee\t7\nBo Ek\t8\n", List.of("7|Ann Lee|1", "8|Bo Ek|1")),
        arguments("a b {'color': 'red', 'weight': 3}\nb c {}\n", List.of("a|b|3", "b|c|1")),
        arguments("source,target\n#java,#go\n# a, comment\n", List.of("#go|#java|1")),
        arguments("% bip unweighted\n1 1\n1 2\n", List.of("L1|R1|1", "L1|R2|1")),
        arguments("a,b,\"1,234.5\"\nb,c,\"2,000\"\n", List.of("a|b|1234.5", "b|c|2000")),
        arguments("a;b;2.000\nb;c;1.234,5\n", List.of("a|b|2000", "b|c|1234.5")),
        arguments("a;b;1,234\n", List.of("a|b|1.234")),
        arguments("a b 0.1\na b 0.2\nb c 0\n", List.of("a|b|0.3")),
        arguments(
            "u,v,op,time\na,b,remove,2\nb,a,add,1\nb,c,add,3\nc,b,remove,1\n", List.of("b|c|1")));
  }

  @ParameterizedTest
  @MethodSource("smallTables")
  void readsWhatAPersonWouldSee(String text, List<String> expected) {
    assertThat(edges(text)).isEqualTo(expected);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("1 2\n3\n", "line 2", "two vertices"),
        arguments("1 2 1\r\n\r\n2 3 -4\r\n", "line 3", "negative"),
        arguments("a b 1\nb c NaN\n", "line 2", "not a number"),
        arguments("a b 1\nb c 1e999\n", "line 2", "out of range"),
        arguments("a b 99999999999999999999\n", "line 1", "64 bits"),
        arguments("a b 123456789012\nb c 0.00000001\n", "line 2", "--round"),
        arguments("a,b,\"1,234\"\n", "line 1", "--decimal-mark"),
        arguments("a;b;1.234\n", "line 1", "--decimal-mark"),
        arguments("a;b;1.5\nb;c;1,5\n", "line 2", "--decimal-mark"),
        arguments("u v\nv w\nw u\n", "line 1", "--no-header"),
        arguments("id,who,where,whom\n1,a,x,b\n", "line 1", "--columns"),
        arguments("source,target,weight,weight\na,b,1,2\n", "line 1", "--columns"),
        arguments("source,target\nLee, Ann,bo\n", "line 2", "3 fields"),
        arguments("source,target\na,b\nc\n", "line 3", "'target' is empty"),
        arguments("source,target\na,b\n\"c,d\ne,f\n", "line 3", "not closed"),
        arguments("source,target,op\na,b,toggle\n", "line 2", "'toggle'"),
        arguments("a b\nc\0 d\n", "line 2", "NUL"),
        arguments("{\"nodes\": []}\n", "line 1", "JSON"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultNamesItsLineAndCause(String text, String line, String cause) {
    assertThatThrownBy(() -> read(text, sum()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("in, " + line + ":", cause);
  }

  @Test
  void optionsSettleWhatIsAmbiguous() {
    assertThat(edges(read("u v\nv w\n", sum().header(false)))).containsExactly("u|v|1", "v|w|1");
    assertThat(edges(read("u v\nv w\n", sum().header(true)))).containsExactly("v|w|1");
    assertThat(edges(read("a;b;1.234\n", sum().decimalMark(DecimalMark.COMMA))))
        .containsExactly("a|b|1234");
    assertThat(edges(read("a b 0.125\nb c 0.135\n", sum().round(2))))
        .containsExactly("a|b|0.12", "b|c|0.14");
    String ledger = "id,payer,payee,amount\n1,a,b,5\n";
    assertThat(edges(read(ledger, sum().columns("-,u,v,weight")))).containsExactly("a|b|5");
    assertThat(edges(read(ledger, sum().columns("u=Payer,v=payee,weight=amount"))))
        .containsExactly("a|b|5");
    assertThat(edges(read("3 2\n1 2\n", sum().skipLines(1)))).containsExactly("1|2|1");
    assertThat(edges(read("x y\nz\nto from\n1 2\n", sum().skipLines(2)))).containsExactly("1|2|1");
  }

  @Test
  void unitDoesNotLookAtWeights() {
    GraphFile file = read("a b -1\nb a n/a\nc c 1\n", new ReadOptions());
    assertThat(edges(file)).containsExactly("a|b|1");
    assertThat(summary(file))
        .contains(
            "edge list, 3 vertices, 1 edge", "1 repeat merged", "weights ignored", "1 self-loop");
  }

  @Test
  void latestGoesByTimeWhereThereIsOne() {
    ReadOptions latest = new ReadOptions().weights(Weights.LATEST);
    assertThat(edges(read("a b 1\nb a 2\n", latest))).containsExactly("a|b|2");
    assertThat(edges(read("u,v,weight,time\na,b,1,9\nb,a,2,5\n", latest))).containsExactly("a|b|1");
  }

  @Test
  void whatIsAssumedIsMentioned() {
    assertThat(summary(read("1,2.0,3,4\n", sum())))
        .contains("edges from column 1 to 2", "weight from 3", "columns after the first 3");
    assertThat(summary(read("a b 1.250\nb c\n", sum())))
        .contains("'1.250' read as decimals", "1 missing weight read as 1");
    assertThat(summary(read("a b 1.250\nb c 0.5\n", sum()))).doesNotContain("decimals");
    assertThat(summary(read("eats,eaten\nfox,hen\n", sum())))
        .contains("'eats,eaten' read as an edge");
  }

  @Test
  void aTotalPast64BitsOffersRounding() {
    GraphFile file = read("a b 900000000000000000.1\nb c 900000000000000000.1\n", sum());
    assertThatThrownBy(file::toGraph)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--round 0");
  }

  /** A leading blank sends a row down the general path. The file spans many buffers. */
  @ParameterizedTest
  @ValueSource(strings = {" ", "\t", ","})
  void theFastPathAgreesWithTheGeneralOne(String delimiter) {
    Random random = new Random(delimiter.hashCode());
    StringBuilder fast = new StringBuilder();
    StringBuilder general = new StringBuilder();
    for (int i = 0; i < 30_000; i++) {
      long bound = random.nextInt(20) == 0 ? Long.MAX_VALUE : 1L << random.nextInt(1, 26);
      String row =
          (random.nextInt(50) == 0 ? "0" : "")
              + random.nextLong(bound)
              + delimiter
              + random.nextInt(300)
              + List.of("", delimiter + "3", delimiter + "0.25" + delimiter + "x")
                  .get(random.nextInt(3))
              + List.of("\n", "\r\n", "\r", "\n#\n").get(random.nextInt(4));
      fast.append(row);
      general.append(' ').append(row);
    }
    ReadOptions options = sum().format(Format.EDGES);
    List<String> expected = edges(read(general.toString(), options));
    assertThat(expected).hasSizeGreaterThan(20_000);
    assertThat(edges(read(fast.toString(), options))).isEqualTo(expected);
  }

  @Test
  void aNumberKeepsItsVertexWhenTheTableGrowsPastIt() {
    NameTable names = new NameTable();
    int early = names.intern(5_000_000);
    for (int number = 0; number < 1_300_000; number++) {
      names.intern(number);
    }
    names.intern(5_000_001);
    assertThat(names.find("5000000")).isEqualTo(early);
    assertThat(names.intern("5000000")).isEqualTo(early);
    assertThat(names.size()).isEqualTo(1_300_002);
  }
}
