package dev.cuttree.internal.fields;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldRolesTest {
  private static List<String> split(String fields) {
    return List.of(fields.split(",", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      id,follower_id,followee_id,created_at                 | 1 | 2
      followee.id,follower.id                               | 1 | 0
      hash,FROM_ADDRESS,TO_ADDRESS,value                    | 1 | 2
      :END_ID(Person),:START_ID(Person),:TYPE               | 1 | 0
      ~id,~from,~to,~label                                  | 1 | 2
      t,i,j,Ci,Cj                                           | 1 | 2
      Person.id,Person.id,creationDate                      | 0 | 1
      creationDate,Person1Id,Person2Id                      | 1 | 2
      fromnodeid,tonodeid                                   | 0 | 1
      src_port,dst_port,srcip,dstip                         | 2 | 3
      start_time,end_time,start_station_id,end_station_id   | 2 | 3
      start,end,user_a,user_b                               | 2 | 3
      valid_from,valid_to,employer,employee                 | 2 | 3
      from_name,to_name,source,target                       | 2 | 3
      step,nameOrig,oldbalanceOrg,nameDest                  | 1 | 3
      subject,predicate,object                              | 0 | 2
      node1 VARCHAR,node2 VARCHAR                           | 0 | 1
      a.name,b.name                                         | 0 | 1
      id,author_id,in_reply_to_user_id                      | 1 | 2
      author_id,user_id,in_reply_to_user_id                 | 1 | 2
      mgr,emp                                               | 1 | 0
      id.orig_p,id.resp_p,id.orig_h,id.resp_h               | 2 | 3
      start_date,end_date,note                              | -1 | -1
      """)
  void theEndsAreFoundByTheirWords(String names, int u, int v) {
    FieldRoles roles = FieldRoles.of(split(names));
    assertThat(List.of(roles.u(), roles.v())).containsExactly(u, v);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      weight:Double   | 3           | weight
      total_weight    | 3           | weight
      source_weight   | 3           | none
      created_at      | 2024-01-31  | time
      blockTimestamp  | 1706704200  | time
      since:Date      | 2024-01-31  | time
      T               | 20          | time
      travel_time     | 35          | none
      deleted_at      | 2024-01-31  | none
      action          | unfollow    | op
      EventType       | EDGE_ADDED  | op
      __op            | toggle      | op
      type            | deleted     | op
      is_deleted      | true        | op
      action          | like        | none
      type            | -           | none
      """)
  void aLooseNameCountsIfItsValuesBearItOut(String name, String value, String role) {
    FieldRoles roles =
        FieldRoles.of(List.of("u", "v", name), field -> List.of(field == 2 ? value : "ann"));
    String found =
        roles.weight() == 2
            ? "weight"
            : roles.time() == 2 ? "time" : roles.op() == 2 ? "op" : "none";
    assertThat(found).isEqualTo(role);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "delete",
        "DEL",
        "Removed",
        "unfollow",
        "un-follow",
        "d",
        "D",
        "-",
        "-1",
        "-D",
        "edge_removed",
        "follow.deleted",
        "removeFriend"
      })
  void aRemovalIsKnownInEverySpelling(String value) {
    assertThat(Operation.of(value)).isEqualTo(Operation.REMOVE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"r", "0", "toggle", "follow_cancelled", "friend_lost", "undo_delete", "not added"})
  void whatMightBeARemovalIsNoAddition(String value) {
    assertThat(Operation.of(value)).isNull();
  }

  @Test
  void aFlagOfOneDeletes() {
    assertThat(Operation.of(FieldName.of("is_deleted"), "1")).isEqualTo(Operation.REMOVE);
    assertThat(Operation.of(FieldName.of("op"), "1")).isEqualTo(Operation.ADD);
  }
}
