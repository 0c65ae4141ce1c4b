package dev.xsdc.compiler.compose;

import dev.xsdc.compiler.source.XmlAttribute;
import dev.xsdc.compiler.source.XmlElement;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The top-level declarations of all documents, after redefinition and overriding. */
public final class Definitions {
  private final Map<SymbolSpace, Map<QName, Declaration>> spaces = new EnumMap<>(SymbolSpace.class);
  private final Map<Declaration, Declaration> selfReferences = new HashMap<>();
  private final Map<Declaration, Declaration> restricted = new HashMap<>();
  private final Set<XmlElement> faulty = new HashSet<>();
  private final Set<Declaration> superseded = new HashSet<>();
  private final Set<QName> malformed = new HashSet<>();
  private final Set<XmlElement> roots = new LinkedHashSet<>();
  private final MissingDocuments missingDocuments;

  Definitions(MissingDocuments missingDocuments) {
    this.missingDocuments = missingDocuments;
    for (SymbolSpace space : SymbolSpace.values()) {
      spaces.put(space, new LinkedHashMap<>());
    }
  }

  /** The document elements of the documents that the user named. */
  public List<XmlElement> roots() {
    return List.copyOf(roots);
  }

  /** The declarations of one symbol space, in a fixed order. */
  public Map<QName, Declaration> in(SymbolSpace space) {
    return Collections.unmodifiableMap(space(space));
  }

  /** If {@code reference} is a redefinition's reference to itself, the original that it means. */
  public @Nullable Declaration original(Declaration reference) {
    return selfReferences.get(reference);
  }

  /** The original that a redefined group must restrict, since it does not refer to it. */
  public @Nullable Declaration restrictedBy(Declaration redefinition) {
    return restricted.get(redefinition);
  }

  /** Whether an error has been reported that keeps this declaration from making a component. */
  public boolean isFaulty(Declaration declaration) {
    return faulty.contains(declaration.xml());
  }

  /**
   * Whether only an edition has this declaration that gave way to an earlier one. It then serves
   * references, but is not among the global components that documents can use.
   */
  public boolean isSuperseded(Declaration declaration) {
    return !superseded.isEmpty() && superseded.contains(declaration);
  }

  /** Whether the name was probably meant by something too malformed to be a declaration. */
  public boolean isMalformed(QName name) {
    return malformed.contains(name);
  }

  public MissingDocuments missingDocuments() {
    return missingDocuments;
  }

  Map<QName, Declaration> space(SymbolSpace space) {
    return Objects.requireNonNull(spaces.get(space));
  }

  void addRoot(XmlElement root) {
    roots.add(root);
  }

  void addSelfReference(Declaration reference, Declaration original) {
    selfReferences.put(reference, original);
  }

  void addRestriction(Declaration redefinition, Declaration original) {
    restricted.put(redefinition, original);
  }

  void addSuperseded(Declaration declaration) {
    superseded.add(declaration);
  }

  void addFaulty(Collection<XmlElement> elements) {
    faulty.addAll(elements);
  }

  void addMalformed(Declaration declaration) {
    for (XmlAttribute attribute : declaration.xml().attributes()) {
      malformed.add(new QName(declaration.scope().targetNamespace(), attribute.token()));
    }
  }
}
