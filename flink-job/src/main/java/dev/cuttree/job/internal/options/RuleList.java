package dev.cuttree.job.internal.options;

import dev.cuttree.kafka.Alert.Rule;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.ITypeConverter;

/** Reads the value of {@code --rules}. */
final class RuleList implements ITypeConverter<RuleList.Rules> {
  /** Not a bare set, which picocli would fill one argument at a time. */
  record Rules(Set<Rule> listed) implements Serializable {}

  @Override
  public Rules convert(String text) {
    Set<Rule> known = EnumSet.complementOf(EnumSet.of(Rule.UNKNOWN));
    Set<Rule> listed = EnumSet.noneOf(Rule.class);
    for (String item : text.split(",", -1)) {
      String name = item.strip();
      List<Rule> named =
          known.stream()
              .filter(rule -> name.equalsIgnoreCase("all") || name.equalsIgnoreCase(rule.name()))
              .toList();
      if (named.isEmpty()) {
        throw OptionValues.invalid(name, "a rule: watch, split, shift, enclave, erosion or all");
      }
      listed.addAll(named);
    }
    return new Rules(listed);
  }
}
