package dev.xsdc.runtime.spi;

import dev.xsdc.runtime.CompiledSchema;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Says which schema documents a validator was generated from, and hands it out.
 *
 * <p>A provider registers itself when its class is initialized. That takes no access to the class,
 * so it works in a module that exports nothing.
 */
public abstract class ValidatorProvider {
  /** Follows the name of a validator's class in that of its provider. */
  public static final String SUFFIX = "__Provider";

  private static final ClassValue<AtomicReference<ValidatorProvider>> REGISTERED =
      new ClassValue<>() {
        @Override
        protected AtomicReference<ValidatorProvider> computeValue(Class<?> type) {
          return new AtomicReference<>();
        }
      };

  private final Set<String> roots;
  private final Set<String> documents;

  /**
   * Takes digests, one or more to a string, with spaces between them.
   *
   * @param roots of the documents that the build named
   * @param referenced of the documents that those lead to
   */
  protected ValidatorProvider(List<String> roots, List<String> referenced) {
    this.roots = split(roots);
    this.documents = split(referenced);
    documents.addAll(this.roots);
  }

  private ValidatorProvider(ValidatorProvider original) {
    this.roots = original.roots;
    this.documents = original.documents;
  }

  /** Returns the validator. */
  public abstract CompiledSchema schema();

  protected static void register(ValidatorProvider provider) {
    REGISTERED.get(provider.getClass()).set(provider);
  }

  /** The provider whose class has this name; null if there is none. */
  public static @Nullable ValidatorProvider load(String className, ClassLoader loader) {
    try {
      return REGISTERED.get(Class.forName(className, true, loader)).get();
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  static @Nullable ValidatorProvider of(Class<?> entry) {
    return load(entry.getName() + SUFFIX, entry.getClassLoader());
  }

  /**
   * A provider of this very schema, with its options.
   *
   * @throws IllegalArgumentException if none was generated with it
   */
  public static ValidatorProvider of(CompiledSchema schema) {
    ValidatorProvider original =
        schema instanceof GeneratedSchema generated ? of(generated.entry()) : null;
    if (original == null) {
      throw new IllegalArgumentException(
          schema + " does not know its schema documents; generate it again with a newer xsdc");
    }
    return new ValidatorProvider(original) {
      @Override
      public CompiledSchema schema() {
        return schema;
      }

      @Override
      public String toString() {
        return original.toString();
      }
    };
  }

  public final Set<String> roots() {
    return roots;
  }

  /** The digests of all documents, the roots included. */
  public final Set<String> documents() {
    return documents;
  }

  /** Returns the name of the validator's class. */
  @Override
  public String toString() {
    return getClass().getName().replace(SUFFIX, "");
  }

  private static Set<String> split(List<String> lines) {
    Set<String> digests = new HashSet<>();
    for (String line : lines) {
      digests.addAll(Arrays.asList(line.split(" ", -1)));
    }
    return digests;
  }
}
