package dev.xsdc.compiler;

import dev.xsdc.compiler.source.SchemaInput;
import dev.xsdc.compiler.source.SchemaResolver;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Asks the user's resolver each question once: the stream of an answer can be read only once. */
final class RememberingResolver implements SchemaResolver {
  private record Answer(@Nullable SchemaInput input, @Nullable IOException failure) {}

  private final SchemaResolver resolver;
  private final Map<Request, Answer> answers = new HashMap<>();

  RememberingResolver(SchemaResolver resolver) {
    this.resolver = resolver;
  }

  @Override
  public @Nullable SchemaInput resolve(Request request) throws IOException {
    Answer answer = answers.computeIfAbsent(request, this::ask);
    if (answer.failure() != null) {
      throw answer.failure();
    }
    return answer.input();
  }

  private Answer ask(Request request) {
    try {
      return new Answer(resolver.resolve(request), null);
    } catch (IOException e) {
      return new Answer(null, e);
    }
  }

  @Override
  public void requireAccess(URI address, boolean entity) throws IOException {
    resolver.requireAccess(address, entity);
  }
}
