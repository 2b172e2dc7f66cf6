package dev.cuttree.job.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.cuttree.internal.fields.BadValueException;
import dev.cuttree.job.internal.event.Batch;
import dev.cuttree.job.internal.event.Origin;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainEdgesTest {
  private static final JsonFactory JSON = new JsonFactory();
  private static final Origin ORIGIN = new Origin(0, 0);
  private static final Batch.Header HEADER = new Batch.Header(ORIGIN, 0, 0, false);
  private static final String EDGES = "['ann','é😀'], [0,10,25] ,\n[ '7' , 1 , 1 ]";

  @Test
  void takesTheEdgesAndLeavesTheRest() throws IOException {
    byte[] text = bytes("{'x':{'edges':[[1,2]]},'edges':[" + EDGES + " ],'time':5}");
    PlainEdges.Split split = PlainEdges.split(text, JSON, true);
    assertThat(split.batch().size()).isEqualTo(3);
    assertThat(split.rest()).isEqualTo(bytes("{'x':{'edges':[[1,2]]},'edges':[],'time':5}"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[1,2],",
        "[1,2][3,4]",
        "[01,2]",
        "[-1,2]",
        "[1e3,2]",
        "[1,2,0]",
        "[1,2,]",
        "[1,2,9223372036854775808]",
        "['a\\n','b']",
        "['a\tb','c']",
        "['','b']",
        "[1,2],{'u':1,'v':2}"
      })
  void leavesAnythingElseAlone(String edges) throws IOException {
    byte[] text = bytes("{'edges':[" + edges + "]}");
    PlainEdges.Split split = PlainEdges.split(text, JSON, true);
    assertThat(split.batch().size()).isZero();
    assertThat(split.rest()).isEqualTo(text);
  }

  @Test
  void whatItTakesOfDamagedEdgesIsWhatTheParserReads() throws IOException {
    Random random = new Random(1);
    String[] pieces = {"", "[", "]", ",", "'", "\\", " ", "\f", "0", "9", "-", ".", "e", "\0", "{"};
    int taken = 0;
    for (int round = 0; round < 20_000; round++) {
      StringBuilder edges = new StringBuilder(EDGES);
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        int at = random.nextInt(edges.length());
        edges.replace(at, at + random.nextInt(2), pieces[random.nextInt(pieces.length)]);
      }
      byte[] text = bytes("{'edges':[" + edges + "]}");
      boolean weighted = random.nextBoolean();
      PlainEdges.Split split = PlainEdges.split(text, JSON, weighted);
      if (split.batch().size() > 0) {
        taken++;
        assertThat(read(split.rest(), split.batch(), weighted))
            .as("%s", edges)
            .isEqualTo(read(text, new Batch.Builder(), weighted));
      }
    }
    assertThat(taken).isGreaterThan(1000);
  }

  /** The batch as it would be stored, or nothing if the record is unusable. */
  private static byte[] read(byte[] text, Batch.Builder batch, boolean weighted) {
    try (JsonParser json = JSON.createParser(text)) {
      RecordContent content =
          new RecordContent(
              json,
              batch,
              ORIGIN,
              0,
              new OperationFields(),
              (from, to) -> {
                throw new BadValueException("not plain");
              });
      content.read(new EdgeReader(json, 0, weighted, new OperationFields(), false));
      return content.problem == null ? batch.build(HEADER) : new byte[0];
    } catch (IOException e) {
      return new byte[0];
    }
  }

  private static byte[] bytes(String json) {
    return json.replace('\'', '"').getBytes(UTF_8);
  }
}
