package repomap.mcp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One argument of a tool. The SDK holds each call to these schemas.
 *
 * @param type its JSON Schema, less the description
 */
record Input(String name, Map<String, Object> type, String description, boolean isRequired) {
  static Input text(String name, String description) {
    return new Input(name, Map.of("type", "string"), description, false);
  }

  static Input texts(String name, String description) {
    return new Input(
        name, Map.of("type", "array", "items", Map.of("type", "string")), description, false);
  }

  static Input number(String name, int least, String description) {
    return new Input(name, Map.of("type", "integer", "minimum", least), description, false);
  }

  Input required() {
    return new Input(name, type, description, true);
  }

  static Map<String, Object> schema(List<Input> inputs) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (Input input : inputs) {
      Map<String, Object> property = new TreeMap<>(input.type);
      property.put("description", input.description);
      properties.put(input.name, property);
    }
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("type", "object");
    schema.put("properties", properties);
    schema.put("required", inputs.stream().filter(Input::isRequired).map(Input::name).toList());
    schema.put("additionalProperties", false);
    return schema;
  }
}
