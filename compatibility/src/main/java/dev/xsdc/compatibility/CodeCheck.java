package dev.xsdc.compatibility;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javassist.bytecode.ClassFile;

/** Each error code that the release spells out is still in the product. */
final class CodeCheck implements Check {
  private static final Pattern CODE =
      Pattern.compile(
          "(cvc|src|cos|rcase|s4s|xsdc|derivation|schema_reference)[-.][\\w.-]*\\w|[\\w-]+-(correct|restriction|notation)[\\w.]*"
              + "|xml-(not-well-formed|encoding)|no-(xmlns|xsi)|c-\\w+-xpaths?|(XP|FO)[A-Z]{2}\\d{4}");

  @Override
  public List<String> breaks(Release release, Build today) throws IOException {
    return Check.lost(codes(release.build()), codes(today));
  }

  private static Set<String> codes(Build build) throws IOException {
    Set<String> codes = new HashSet<>();
    for (String jar : List.of(Build.RUNTIME, Build.COMPILER)) {
      for (ClassFile type : Classes.of(build.jar(jar)).values()) {
        Classes.strings(type).stream().filter(CODE.asMatchPredicate()).forEach(codes::add);
      }
    }
    return codes;
  }
}
