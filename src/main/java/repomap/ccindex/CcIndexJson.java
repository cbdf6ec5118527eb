package repomap.ccindex;

import com.google.gson.GsonBuilder;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes an index as JSON: two-space indent, sorted keys, and only the fields that a kind has. */
public final class CcIndexJson {
  private CcIndexJson() {}

  /** The JSON, with a final line feed. */
  public static String of(CcIndex index) {
    Fields top =
        new Fields()
            .put("errors", index.errors())
            .put("time_parsing", index.timeParsing())
            .put("time_traversing", index.timeTraversing())
            .list("includes", index.includes(), CcIndexJson::header)
            .list("symbols", index.symbols(), CcIndexJson::symbol);
    GsonBuilder gson = new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping();
    return gson.create().toJson(top.values) + "\n";
  }

  private static Fields header(CcIndex.Header header) {
    return new Fields()
        .put("file", header.file())
        .put("depth", header.depth())
        .put("included_at", header.includedAt());
  }

  private static Fields symbol(CcSymbol symbol) {
    Fields fields =
        new Fields()
            .put("id", symbol.id())
            .put("spelling", symbol.spelling())
            .put("kind", symbol.kind().label())
            .put("parent_kind", symbol.parentKind())
            .put("location", symbol.location())
            .put("comment", symbol.comment())
            .put("usage", symbol.usage())
            .list("hierarchy", symbol.hierarchy(), CcIndexJson::context)
            .put("is_member", symbol.isMember())
            .putIf(symbol.isMember(), "access", symbol.access());
    Detail detail = symbol.detail();
    if (detail instanceof Detail.FunctionLike function) {
      addFunction(symbol, function, fields);
    } else if (detail instanceof Detail.ClassLike classLike) {
      addClass(classLike, fields);
    } else if (detail instanceof Detail.Alias alias) {
      addAlias(alias.underlyingType(), alias.chain(), fields);
      fields.put("canonical_type", alias.canonicalType());
    } else if (detail instanceof Detail.Value value) {
      addValue(value.type(), value.isPod(), fields);
      fields.putIf(symbol.isMember(), "static_member", value.isStaticMember());
    } else if (detail instanceof Detail.EnumConstant constant) {
      addValue(constant.type(), constant.isPod(), fields);
      fields.put("enum_value", constant.value());
      fields.put("enum_underlying_type", type(constant.underlyingType()));
    } else if (detail instanceof Detail.Enumeration enumeration) {
      fields.put("scoped_enum", enumeration.isScoped());
      fields.put("enum_underlying_type", type(enumeration.underlyingType()));
    }
    return fields;
  }

  private static Fields context(CcSymbol.Context context) {
    return new Fields()
        .put("kind", context.kind().label())
        .put("location", context.location())
        .put("spelling", context.spelling())
        .put("transparent", context.transparent());
  }

  private static void addFunction(CcSymbol symbol, Detail.FunctionLike function, Fields fields) {
    addDeclaration(function.declaration(), fields);
    List<String> special = function.specialProperties();
    fields
        .put("from_macro", function.fromMacro())
        .list("args_list", function.arguments(), CcIndexJson::argument)
        .put("return_type", function.returnType() == null ? null : type(function.returnType()))
        .put("no_throw_guarantee", function.noThrowGuarantee())
        .putIf(symbol.isMember(), "is_deleted", function.isDeleted())
        .putIf(symbol.isMember(), "method_property", function.methodProperties())
        .putIf(symbol.kind() == SymbolKind.CONSTRUCTOR, "constructor_property", special)
        .putIf(symbol.kind() == SymbolKind.DESTRUCTOR, "destructor_property", special);
  }

  private static void addClass(Detail.ClassLike classLike, Fields fields) {
    addDeclaration(classLike.declaration(), fields);
    fields
        .list("base_clause", classLike.bases(), CcIndexJson::base)
        .put("is_abstract", classLike.isAbstract())
        .put("size", null);
    if (classLike.type() != null) {
      addValue(classLike.type(), classLike.isPod(), fields);
    }
  }

  private static void addDeclaration(Detail.Declaration declaration, Fields fields) {
    fields
        .put("declaration", declaration.text())
        .put("declaration_pretty", declaration.pretty())
        .put("is_template", declaration.isTemplate())
        .list("template_args_list", declaration.templateArguments(), CcIndexJson::argument)
        .put("specifier", declaration.specifiers());
  }

  private static void addValue(CcType type, boolean isPod, Fields fields) {
    fields.put("type", type(type)).put("size", type.size()).put("POD", isPod);
  }

  private static void addAlias(String underlying, List<CcType.AliasStep> chain, Fields fields) {
    fields
        .put("type_alias_underlying_type", underlying)
        .list(
            "type_alias_chain",
            chain,
            step -> new Fields().put("spelling", step.spelling()).put("location", step.location()));
  }

  private static Fields base(Detail.Base base) {
    return new Fields()
        .put("spelling", base.spelling())
        .put("access", base.access())
        .put("virtual_inheritance", base.isVirtual())
        .put("definition_location", base.definitionLocation());
  }

  private static Fields argument(Detail.Argument argument) {
    return new Fields()
        .put("arg_spelling", argument.spelling())
        .put("default_expr", argument.defaultExpression())
        .put("type", type(argument.type()));
  }

  private static Fields type(CcType type) {
    CcType.Shape shape = type.shape();
    Fields info =
        new Fields()
            .put("type_size", type.size())
            .put("is_type_alias", shape instanceof CcType.Alias)
            .put("is_type_param", shape instanceof CcType.Parameter)
            .put("is_array", shape instanceof CcType.Array)
            .put("is_pointer", shape instanceof CcType.Pointer)
            .putIf(
                !(shape instanceof CcType.Plain), "is_function", shape instanceof CcType.Function);
    if (shape instanceof CcType.Alias alias) {
      addAlias(alias.underlyingType(), alias.chain(), info);
      info.put("canonical_type", type(alias.canonicalType()));
    } else if (shape instanceof CcType.Parameter parameter) {
      info.put(
          "type_param_decl_location",
          new Fields()
              .put("template_spelling", parameter.templateSpelling())
              .put("template_location", parameter.templateLocation())
              .put("param_index", parameter.index()));
    } else if (shape instanceof CcType.Array array) {
      info.put("array_size", array.length()).put("array_element_type", type(array.element()));
    } else if (shape instanceof CcType.Pointer pointer) {
      info.put("pointee_type", type(pointer.pointee()));
    }
    return new Fields().put("spelling", type.spelling()).put("type_info", info);
  }

  /** A JSON object that keeps its keys sorted. */
  private static final class Fields {
    private final Map<String, @Nullable Object> values = new TreeMap<>();

    Fields put(String key, @Nullable Object value) {
      values.put(key, value instanceof Fields object ? object.values : value);
      return this;
    }

    Fields putIf(boolean applies, String key, @Nullable Object value) {
      return applies ? put(key, value) : this;
    }

    <T> Fields list(String key, List<T> items, Function<T, Fields> writer) {
      return put(key, items.stream().map(item -> writer.apply(item).values).toList());
    }
  }
}
