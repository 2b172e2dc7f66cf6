package dev.cuttree.kafka.internal.access;

import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.acl.AclOperation;

/** Asks the broker for a login's rights on topics. */
public final class TopicAccess {
  private TopicAccess() {}

  /** Whether it may read them all. A broker that does not say counts as allowing it. */
  public static boolean mayRead(Admin admin, List<String> topics)
      throws ExecutionException, InterruptedException {
    DescribeTopicsOptions options = new DescribeTopicsOptions().includeAuthorizedOperations(true);
    return admin.describeTopics(topics, options).allTopicNames().get().values().stream()
        .map(TopicDescription::authorizedOperations)
        .allMatch(allowed -> allowed == null || allowed.contains(AclOperation.READ));
  }
}
