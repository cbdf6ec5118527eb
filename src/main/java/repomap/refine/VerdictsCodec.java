package repomap.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import repomap.model.Expressions;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Position;
import repomap.model.Range;
import repomap.model.Signature;
import repomap.refine.Verdicts.Declaration;
import repomap.refine.Verdicts.Include;
import repomap.refine.Verdicts.Reference;
import repomap.refine.Verdicts.Site;
import repomap.refine.Verdicts.Usage;
import repomap.store.Decoder;
import repomap.store.Encoder;

/** {@link Verdicts} as bytes, which is how they leave the worker and how they are stored. */
final class VerdictsCodec {
  private VerdictsCodec() {}

  static byte[] encode(Verdicts verdicts) {
    Encoder out = new Encoder().number(verdicts.references().size());
    for (Reference reference : verdicts.references()) {
      write(reference.position(), out);
      out.string(reference.name()).number(reference.usage().ordinal());
      write(reference.targets(), out);
      out.flag(reference.isTentative());
    }
    out.number(verdicts.declarations().size());
    for (Declaration declaration : verdicts.declarations()) {
      write(declaration.site(), out);
      out.number(declaration.kind().ordinal())
          .number(declaration.traits())
          .flag(declaration.isFromMacro());
      write(declaration.range().start(), out);
      write(declaration.range().end(), out);
      write(declaration.signature(), out);
      write(Stream.ofNullable(declaration.container()).toList(), out);
      write(Stream.ofNullable(declaration.prototype()).toList(), out);
    }
    out.number(verdicts.includes().size());
    verdicts.includes().forEach(include -> out.number(include.line()).string(include.path()));
    return out.toBytes();
  }

  /** Adds what the bytes hold to what is already known of their file. */
  static void decode(byte[] bytes, Verdicts into) {
    Decoder in = new Decoder(bytes);
    for (int count = in.count(); count > 0; count--) {
      into.references()
          .add(
              new Reference(
                  position(in), in.string(), Usage.values()[in.number()], sites(in), in.flag()));
    }
    for (int count = in.count(); count > 0; count--) {
      into.declarations()
          .add(
              new Declaration(
                  site(in),
                  Kind.values()[in.number()],
                  in.number(),
                  in.flag(),
                  new Range(position(in), position(in)),
                  signature(in),
                  optionalSite(in),
                  optionalSite(in)));
    }
    for (int count = in.count(); count > 0; count--) {
      into.includes().add(new Include(in.number(), in.string()));
    }
  }

  private static void write(Position position, Encoder out) {
    out.number(position.line()).number(position.column());
  }

  private static void write(Site site, Encoder out) {
    write(site.position(), out.string(site.path()));
    out.string(site.name());
  }

  private static void write(List<Site> sites, Encoder out) {
    out.number(sites.size());
    sites.forEach(site -> write(site, out));
  }

  private static void write(Signature signature, Encoder out) {
    out.number(signature.parameters().size());
    for (Parameter parameter : signature.parameters()) {
      out.string(parameter.name())
          .number(parameter.form().ordinal())
          .string(parameter.typeText())
          .string(parameter.defaultText());
    }
    out.string(signature.qualifier()).string(signature.typeText()).strings(signature.bases());
  }

  private static Position position(Decoder in) {
    return new Position(in.number(), in.number());
  }

  private static Site site(Decoder in) {
    return new Site(in.string(), position(in), in.string());
  }

  private static List<Site> sites(Decoder in) {
    List<Site> sites = new ArrayList<>(0);
    for (int count = in.count(); count > 0; count--) {
      sites.add(site(in));
    }
    return sites;
  }

  private static @Nullable Site optionalSite(Decoder in) {
    return in.count() == 0 ? null : site(in);
  }

  private static Signature signature(Decoder in) {
    List<Parameter> parameters = new ArrayList<>(0);
    for (int count = in.count(); count > 0; count--) {
      parameters.add(
          new Parameter(
              in.string(),
              Parameter.Form.values()[in.number()],
              in.string(),
              in.string(),
              Expressions.UNKNOWN));
    }
    return new Signature(in.string(), parameters, in.string(), in.strings());
  }
}
