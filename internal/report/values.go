package report

import (
	"maps"
	"slices"
)

// quotable maps the keys of {{< value KEY >}} to the results as a reader sees them, with their units.
// A key is the result's path in the JSON, with a name or a time in place of an index.
type quotable map[string]string

// Value gives the text of {{< value KEY >}}. If there is none, [Report.Omission] may say why.
func (r *Report) Value(key string) (string, bool) {
	text, ok := r.values()[key]
	return text, ok
}

// ValueKeys lists the keys that [Report.Value] knows, in alphabetical order.
func (r *Report) ValueKeys() []string { return slices.Sorted(maps.Keys(r.values())) }

func (r *Report) quotable() quotable {
	q := quotable{}
	for _, p := range parts() {
		if p.quote != nil && r.has(p) {
			p.quote(r, q)
		}
	}
	return q
}
