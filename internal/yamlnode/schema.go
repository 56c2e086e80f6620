package yamlnode

import "encoding/json"

// Key describes one key of a mapping. The reader and the JSON Schema both work from it.
type Key struct {
	Name string
	// Doc is the sentence that an editor shows.
	Doc      string
	Type     Type
	Required bool
	// Also lists other spellings that are read as this key. Letter case, and
	// spaces or hyphens for underscores, need no listing.
	Also []string
	// Hints lists words that are refused, but for which this is the key to suggest.
	Hints []string
}

// Keys is the keys that a mapping may have.
type Keys []Key

// Type is the JSON Schema of a value.
type Type struct {
	Dialect     string          `json:"$schema,omitempty"`
	Title       string          `json:"title,omitempty"`
	Ref         string          `json:"$ref,omitempty"`
	Description string          `json:"description,omitempty"`
	Kinds       []string        `json:"type,omitempty"`
	Enum        []string        `json:"enum,omitempty"`
	Items       *Type           `json:"items,omitempty"`
	Properties  map[string]Type `json:"properties,omitempty"`
	Required    []string        `json:"required,omitempty"`
	Others      *Type           `json:"additionalProperties,omitempty"`
	AnyOf       []Type          `json:"anyOf,omitempty"`
	Definitions map[string]Type `json:"definitions,omitempty"`
	// never makes the schema `false`, which nothing matches.
	never bool
}

// The types of single values.
var (
	// Text allows a number too, since a name such as 101 is read as text.
	Text = Type{Kinds: []string{"string", "number"}}
	Bool = Type{Kinds: []string{"boolean"}}
	Date = Type{Kinds: []string{"string"}}
	// Quantity is a number, perhaps with a unit, or arithmetic.
	Quantity = Type{Kinds: []string{"number", "string"}}
	// Count is a whole number, or a parameter that holds one.
	Count = Type{Kinds: []string{"integer", "string"}}
)

// Choice is one of some words.
func Choice(words ...string) Type { return Type{Enum: words} }

// ListOf is a list of one type.
func ListOf(item Type) Type { return Type{Kinds: []string{"array"}, Items: &item} }

// MapOf is a mapping from names that the user chooses.
func MapOf(value Type) Type { return Type{Kinds: []string{"object"}, Others: &value} }

// AnyOf is a value that may be written in several ways.
func AnyOf(types ...Type) Type { return Type{AnyOf: types} }

// Ref is a type that is defined once by name, so that it can hold itself.
func Ref(name string) Type { return Type{Ref: "#/definitions/" + name} }

// Object is a mapping with these keys and no others.
func Object(keys Keys) Type {
	object := Type{Kinds: []string{"object"}, Properties: map[string]Type{}, Others: &Type{never: true}}
	for _, key := range keys {
		property := key.Type
		property.Description = key.Doc
		object.Properties[key.Name] = property
		if key.Required {
			object.Required = append(object.Required, key.Name)
		}
	}
	return object
}

// MarshalJSON writes the schema.
func (t Type) MarshalJSON() ([]byte, error) {
	if t.never {
		return []byte("false"), nil
	}
	type plain Type
	return json.Marshal(plain(t))
}

// Schema writes a whole JSON Schema, with the types that [Ref] refers to. Draft 7 is the one that editors know best.
func Schema(title string, root Type, definitions map[string]Type) ([]byte, error) {
	root.Dialect, root.Title, root.Definitions = "http://json-schema.org/draft-07/schema#", title, definitions
	text, err := json.MarshalIndent(root, "", "  ")
	return append(text, '\n'), err
}
