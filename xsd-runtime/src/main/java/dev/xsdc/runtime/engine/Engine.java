package dev.xsdc.runtime.engine;

import static java.util.Objects.requireNonNull;

import dev.xsdc.runtime.Limit;
import dev.xsdc.runtime.ValidationError;
import dev.xsdc.runtime.engine.identity.Identifiers;
import dev.xsdc.runtime.engine.message.Reporter;
import dev.xsdc.runtime.engine.recovery.Repetitions;
import dev.xsdc.runtime.spi.SchemaTables;
import dev.xsdc.runtime.spi.TypeDefinition;
import dev.xsdc.runtime.xml.ContentSink;
import dev.xsdc.runtime.xml.DocumentContext;
import dev.xsdc.runtime.xml.Guess;
import dev.xsdc.runtime.xml.Name;
import dev.xsdc.runtime.xml.StartTag;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Validates one document after another, on one thread at a time.
 *
 * <p>An element whose declaration and type say everything takes the short path in this class, which
 * touches only the generated checks. All else takes the {@link GeneralPath}.
 */
public final class Engine extends ContentSink {
  private final SchemaTables tables;
  private final DocumentContext document;
  private final StartTag tag;
  private final OpenElements open;
  private final Steps steps;
  private final Reporter reporter;
  private final Values values;
  private final ElementText text;
  private final AttributeValidator attributes;
  private final Children children;
  private final GeneralPath general;

  public Engine(SchemaTables tables, DocumentContext document) {
    this.tables = tables;
    this.document = document;
    tag = document.tag;
    open = new OpenElements(tables, document.names);
    steps = new Steps(tables);
    reporter = new Reporter(document, new Repetitions(tables));
    values = new Values(document, tables.xsd11());
    Identifiers identifiers = new Identifiers(document, open, reporter, tables.xsd11());
    text = new ElementText(open, reporter, values, identifiers.rejected);
    attributes = new AttributeValidator(tables, document, open, reporter, values, identifiers);
    children = new Children(tables, document, open, reporter, steps, text);
    general =
        new GeneralPath(
            tables,
            document,
            open,
            reporter,
            values,
            identifiers,
            steps,
            text,
            attributes,
            children);
  }

  /**
   * Prepares for the document that the context has begun. To stop early, {@code errors} may throw.
   */
  public void begin(Consumer<ValidationError> errors, @Nullable ElementObserver observer) {
    open.begin(document.options.limit(Limit.DEPTH));
    reporter.begin(errors);
    text.begin(document.options.limit(Limit.VALUE_LENGTH));
    general.begin(observer);
  }

  /** Reports the errors that were held back to be worded better; for a document that breaks off. */
  public void flush() {
    reporter.flush(0);
  }

  /** Drops all that is left of the document, however it ended. */
  public void release() {
    general.release();
    children.release();
    attributes.release();
    text.release();
    values.release();
    reporter.release();
    open.release();
  }

  /** Whether this engine can learn no more guesses, so that a new one would serve better. */
  public boolean isFull() {
    return steps.isFull();
  }

  /** An XPath to the innermost open element. */
  public String path() {
    return open.depth() == 0 ? "/" : reporter.path(open.here());
  }

  @Override
  public Guess place() {
    Frame frame = open.top();
    return frame.textMode == ElementText.STRAY ? Guess.NONE : steps.get(frame.step);
  }

  @Override
  public Name innermost() {
    return open.name(open.top());
  }

  @Override
  public void start(Name name, long location) {
    Guess place = place();
    start(
        place.next.name == name ? place.next : place.other.name == name ? place.other : Guess.NONE,
        name,
        location);
  }

  @Override
  public Guess start(Guess guess, Name name, long location) {
    Frame parent = open.top();
    Step step;
    if (guess instanceof Step guessed && !guessed.counted) {
      step = guessed;
      parent.state = step.state;
    } else {
      text.endRun(parent);
      step = children.take(parent, name, location);
    }
    parent.step = step.number;
    Frame frame = open.push(parent, name, location);
    TypeDefinition type = step.plainType;
    if (type == null || tag.roles() != Name.ORDINARY || general.wants(name, open.depth())) {
      general.start(parent, frame, name, step);
      return place();
    }
    frame.declaration = step.declaration;
    frame.type = type.number;
    frame.step = step.childStartNumber;
    frame.textMode = step.childTextMode;
    if ((tag.size() | type.requiredAttributes) != 0) {
      attributes.check(type);
    }
    return step.childStart;
  }

  /** Such an element never gets a frame. */
  @Override
  public boolean leaf(Guess guess, char[] chars, int from, int to) {
    Step step = (Step) guess;
    TypeDefinition type = step.plainType;
    if (type == null
        || !step.mayBeLeaf
        || tag.roles() != Name.ORDINARY
        || !open.hasRoom()
        || general.wantsLeaf(step.name, open.depth() + 1)
        || ((tag.size() | type.requiredAttributes) != 0 && !attributes.arePlainlyValid(type))
        || (step.childTextMode == ElementText.CHECK && !isValid(type, chars, from, to))) {
      return false;
    }
    Frame parent = open.top();
    parent.state = step.state;
    parent.step = step.number;
    parent.children.add(step.name.id);
    return true;
  }

  private boolean isValid(TypeDefinition type, char[] chars, int from, int to) {
    return text.isWhole(to - from) && requireNonNull(type.value).accepts(chars, from, to, values);
  }

  @Override
  public void text(char[] chars, int from, int to) {
    Frame frame = open.top();
    if (frame.textMode != ElementText.IGNORE) {
      text.add(frame, chars, from, to);
    }
    general.text(chars, from, to);
  }

  @Override
  public void end(char[] chars, int from, int to, long location) {
    Frame frame = open.top();
    if (frame.endsInFull() || !isPlainlyValid(frame, chars, from, to)) {
      general.end(frame, chars, from, to, location);
    }
    open.pop();
  }

  /** Whether the content is valid as it stands. If not, the general path finds out for certain. */
  private boolean isPlainlyValid(Frame frame, char[] chars, int from, int to) {
    int mode = frame.textMode;
    if (mode == ElementText.CHECK) {
      return isValid(tables.type(frame.type), chars, from, to);
    }
    return (mode == ElementText.IGNORE || (from == to && mode <= ElementText.FORBIDDEN))
        && (steps.get(frame.step).complete || tables.type(frame.type).children.canEnd(frame));
  }
}
