package report

import (
	"bytes"
	"encoding/json"
	"math"
	"slices"
	"strconv"
)

const omittedKey = "omitted"

// JSON gives the results as `solve --json` prints them and results.json holds them.
func (r *Report) JSON() ([]byte, error) {
	results := object{report: r}
	for _, p := range parts() {
		if p.write != nil && r.has(p) {
			p.write(r, &results)
		}
	}
	omitted := slices.DeleteFunc(slices.Clone(r.Omitted), func(o Omission) bool { return o.PageOnly })
	if len(omitted) > 0 || r.names(omittedKey) {
		results.add(omittedKey, list(omitted))
	}
	for _, key := range r.only {
		if !slices.Contains(results.keys, key) {
			results.add(key, nil)
		}
	}
	return results.bytes()
}

// object is the top level of the results, whose keys keep the order in which they were set.
type object struct {
	report *Report
	keys   []string
	values []any
}

// set adds a key if it was asked for. The value is anything that encoding/json takes, with [number] for each float.
func (o *object) set(key string, value any) {
	if o.report.wants(key) {
		o.add(key, value)
	}
}

func (o *object) add(key string, value any) {
	o.keys, o.values = append(o.keys, key), append(o.values, value)
}

func (o *object) bytes() ([]byte, error) {
	var compact bytes.Buffer
	encoder := json.NewEncoder(&compact)
	encoder.SetEscapeHTML(false)
	out := []byte{'{'}
	for i, key := range o.keys {
		compact.Reset()
		if err := encoder.Encode(o.values[i]); err != nil {
			return nil, err
		}
		if i > 0 {
			out = append(out, ',')
		}
		out = append(strconv.AppendQuote(newLine(out, 1), key), ": "...)
		out = layOut(out, bytes.TrimSpace(compact.Bytes()), 1)
	}
	return append(out, "\n}\n"...), nil
}

// layOut appends compact JSON with one item on each line, except that a list or an object
// that holds no other stays on one line. A table then reads, and compares, row by row.
func layOut(out, compact []byte, depth int) []byte {
	flat := false
	for i := 0; i < len(compact); i++ {
		switch c := compact[i]; {
		case c == '"':
			end := stringEnd(compact, i)
			out, i = append(out, compact[i:end+1]...), end
		case c == '[' || c == '{':
			out = append(out, c)
			if flat = isFlat(compact[i+1:]); !flat {
				depth++
				out = newLine(out, depth)
			}
		case (c == ']' || c == '}') && flat:
			out, flat = append(out, c), false
		case c == ']' || c == '}':
			depth--
			out = append(newLine(out, depth), c)
		case c == ':' || c == ',' && flat:
			out = append(out, c, ' ')
		case c == ',':
			out = newLine(append(out, c), depth)
		default:
			out = append(out, c)
		}
	}
	return out
}

// isFlat reports whether the list or object that has just opened closes before another opens.
func isFlat(rest []byte) bool {
	for i := 0; i < len(rest); i++ {
		switch rest[i] {
		case '"':
			i = stringEnd(rest, i)
		case '[', '{':
			return false
		case ']', '}':
			return true
		}
	}
	return true
}

// stringEnd gives the place of the quote that closes the string that opens at start.
func stringEnd(text []byte, start int) int {
	i := start + 1
	for ; text[i] != '"'; i++ {
		if text[i] == '\\' {
			i++
		}
	}
	return i
}

func newLine(out []byte, depth int) []byte {
	out = append(out, '\n')
	for range depth {
		out = append(out, "  "...)
	}
	return out
}

// number is a float in the results: in full precision, and null if it is infinite or undefined.
type number float64

func (n number) MarshalJSON() ([]byte, error) { return appendNumber(nil, float64(n)), nil }

// numbers is a list of floats in the results, each written as a [number]. It is [] when nil.
type numbers []float64

func (list numbers) MarshalJSON() ([]byte, error) {
	out := []byte{'['}
	for i, x := range list {
		if i > 0 {
			out = append(out, ',')
		}
		out = appendNumber(out, x)
	}
	return append(out, ']'), nil
}

func appendNumber(out []byte, x float64) []byte {
	switch size := math.Abs(x); {
	case math.IsNaN(x) || math.IsInf(x, 0):
		return append(out, "null"...)
	case x == 0:
		return append(out, '0')
	case size < 1e-6 || size >= 1e21:
		return strconv.AppendFloat(out, x, 'e', -1, 64)
	}
	return strconv.AppendFloat(out, x, 'f', -1, 64)
}

// list makes a nil slice print as [] and not as null.
func list[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}

// each maps a slice. The result is never nil, so it prints as a list.
func each[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}
