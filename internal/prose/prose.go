// Package prose joins words as a sentence does, for messages and pages alike.
package prose

import "strings"

// List joins items with commas, and the last with a conjunction: "a, b and c".
func List(items []string, conjunction string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}
