package dev.xsdc.compiler.syntax;

import dev.xsdc.compiler.diagnostic.Diagnostics;
import dev.xsdc.compiler.options.CompilerOptions;
import dev.xsdc.compiler.source.XmlElement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;

/** Checks schema documents against the schema for schema documents and the rules beside it. */
public final class SyntaxChecker {
  private final boolean xsd11;
  private final Faults faults;

  public SyntaxChecker(CompilerOptions options, Diagnostics diagnostics) {
    this.xsd11 = options.xsd11();
    this.faults = new Faults(diagnostics);
  }

  /**
   * Reports the errors in a document, and returns the elements that they make unusable. These may
   * be top-level or local, or the document element itself.
   */
  public Set<XmlElement> check(XmlElement root) {
    if (!root.is("schema")) {
      faults.add(
          root.location(),
          Faults.CONTENT,
          "the document element must be <schema> in %s, but is %s in %s"
              .formatted(
                  Wording.namespace(XMLConstants.W3C_XML_SCHEMA_NS_URI),
                  root.tag(),
                  Wording.namespace(root.namespace())));
      return Set.of(root);
    }
    Walk walk = new Walk(root);
    walk.check(root, Production.SCHEMA);
    return walk.faulty;
  }

  /** The check of one document. */
  private final class Walk {
    private final Set<XmlElement> faulty = new HashSet<>();
    private final Deque<XmlElement> ancestors = new ArrayDeque<>();
    private final XmlElement root;
    private final AttributeChecker attributes = new AttributeChecker(xsd11, faults);
    private final RepresentationRules rules;

    Walk(XmlElement root) {
      this.root = root;
      this.rules = new RepresentationRules(root, xsd11, faults);
    }

    /** Returns whether there is a fault that must spoil the parent too. */
    boolean check(XmlElement element, Production production) {
      int before = faults.count();
      attributes.check(element, production);
      boolean spoilt = faults.count() > before;
      if (production == Production.APPINFO || production == Production.DOCUMENTATION) {
        return spoilt;
      }
      List<ChildMatcher.Child> children = ChildMatcher.match(element, production, xsd11, faults);
      if (faults.count() == before) {
        rules.check(element, production, ancestors);
      }
      if (production.holdsDeclarations()) {
        checkDeclarations(element, children);
      } else {
        spoilt = faults.count() > before;
        spoilt |= checkParts(element, children);
      }
      if (spoilt) {
        faulty.add(element);
      }
      return spoilt && !production.failsAlone();
    }

    private boolean checkParts(XmlElement parent, List<ChildMatcher.Child> children) {
      boolean spoilt = false;
      ancestors.push(parent);
      for (ChildMatcher.Child child : children) {
        spoilt |= child.production() != null && check(child.element(), child.production());
      }
      ancestors.pop();
      return spoilt;
    }

    /** A redefinition, or what overrides one, is searched as a whole, so it must be all sound. */
    private void checkDeclarations(XmlElement parent, List<ChildMatcher.Child> children) {
      for (ChildMatcher.Child child : children) {
        int before = faults.count();
        if (child.production() != null) {
          check(child.element(), child.production());
        }
        if (child.production() == null || (parent != root && faults.count() > before)) {
          faulty.add(child.element());
        }
      }
    }
  }
}
