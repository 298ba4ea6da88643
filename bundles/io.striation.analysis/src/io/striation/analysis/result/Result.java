package io.striation.analysis.result;

import io.striation.model.study.Part;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** All that an analysis found. Immutable. */
public final class Result {
  /** Keys that stand beside the values in JSON. */
  private static final Set<String> RESERVED =
      Set.of("name", "type", "units", "warnings", "tables", "inputs", "methods", "limits");

  private final List<Value> values;
  private final List<Chart> charts;
  private final List<Table> tables;
  private final List<String> warnings;
  private final List<String> methods;
  private final List<Part> parts;
  private final List<Export> exports;
  private final List<ModelMap> maps;

  private Result(Builder builder) {
    values = List.copyOf(builder.values);
    charts = List.copyOf(builder.charts);
    tables = List.copyOf(builder.tables);
    warnings = List.copyOf(builder.warnings);
    methods = List.copyOf(builder.methods);
    parts = List.copyOf(builder.parts);
    exports = List.copyOf(builder.exports);
    maps = List.copyOf(builder.maps);
  }

  /** An empty result to fill. */
  public static Builder builder() {
    return new Builder();
  }

  /** A builder that starts from this result. */
  public Builder toBuilder() {
    var builder = new Builder().warn(warnings);
    values.forEach(builder::add);
    charts.forEach(builder::add);
    tables.forEach(builder::add);
    methods.forEach(builder::method);
    parts.forEach(builder::add);
    exports.forEach(builder::add);
    maps.forEach(builder::add);
    return builder;
  }

  /** The figures, in order. */
  public List<Value> values() {
    return values;
  }

  /** The charts, most telling first. */
  public List<Chart> charts() {
    return charts;
  }

  /** The tables. */
  public List<Table> tables() {
    return tables;
  }

  /** What the user must know before relying on the figures. */
  public List<String> warnings() {
    return warnings;
  }

  /** The methods used, each with its source. */
  public List<String> methods() {
    return methods;
  }

  /** What it made for other analyses, such as a fitted material. Copy one before using it. */
  public List<Part> parts() {
    return parts;
  }

  /** The files that it offers. */
  public List<Export> exports() {
    return exports;
  }

  /** What it found on the nodes of models. */
  public List<ModelMap> maps() {
    return maps;
  }

  /** Collects the pieces of a result. */
  public static final class Builder {
    private final Set<String> keys = new HashSet<>(RESERVED);
    private final List<Value> values = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<String> methods = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<Export> exports = new ArrayList<>();
    private final List<ModelMap> maps = new ArrayList<>();

    private Builder() {}

    /** Adds a value whose key is not yet taken. */
    public Builder add(Value value) {
      if (!keys.add(value.key())) {
        throw new IllegalArgumentException("The key " + value.key() + " is taken");
      }
      values.add(value);
      return this;
    }

    /** Adds a chart. */
    public Builder add(Chart chart) {
      charts.add(chart);
      return this;
    }

    /** Adds a table. */
    public Builder add(Table table) {
      tables.add(table);
      return this;
    }

    /** Adds a named part that names no file and no other part. */
    public Builder add(Part part) {
      parts.add(part);
      return this;
    }

    /** Adds a file. */
    public Builder add(Export export) {
      exports.add(export);
      return this;
    }

    /** Adds fields on a model. */
    public Builder add(ModelMap map) {
      maps.add(map);
      return this;
    }

    /** Adds warnings; one that is there already is not repeated. */
    public Builder warn(Collection<String> more) {
      warnings.addAll(more);
      return this;
    }

    /** Names a method and its source. */
    public Builder method(String method) {
      methods.add(method);
      return this;
    }

    /** The result. */
    public Result build() {
      return new Result(this);
    }
  }
}
