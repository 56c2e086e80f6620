package yamlnode

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"
)

// extent is the size of a node with its aliases written out.
type extent struct{ values, depth int }

type treeCheck struct {
	doc *document
	// anchors holds each anchored node's extent, which is zero until the node has ended.
	anchors map[*yaml.Node]extent
}

// checkTree refuses what would make a walk of the tree endless or huge, and finds stray commas.
func (d *document) checkTree(root *yaml.Node) bool {
	check := treeCheck{doc: d, anchors: map[*yaml.Node]extent{}}
	_, ok := check.measure(root, 1)
	return ok
}

func (c treeCheck) measure(n *yaml.Node, depth int) (extent, bool) {
	size := extent{values: 1, depth: 1}
	if n.Kind == yaml.AliasNode {
		c.doc.aliased[n.Alias] = true
		if size = c.anchors[n.Alias]; size.values == 0 {
			return c.refuse(n, "the alias *%s is inside the value that it names; write the value out", n.Value)
		}
	}
	if depth+size.depth-1 > MaxDepth {
		return c.refuse(n, "the nesting is deeper than the limit of %d levels; flatten it", MaxDepth)
	}
	if n.Style&yaml.TaggedStyle != 0 && n.Tag != "!!str" {
		return c.refuse(n, "YAML reads %s as a tag; remove it, or put the text in quotes", n.Tag)
	}
	if n.Style&yaml.FlowStyle != 0 {
		c.doc.checkCommas(n)
	}
	for _, child := range n.Content {
		inner, ok := c.measure(child, depth+1)
		if !ok {
			return size, false
		}
		size = extent{size.values + inner.values, max(size.depth, inner.depth+1)}
		if size.values > MaxValues {
			return c.refuse(child, "with its aliases written out, the file passes the limit of %d values; repeat less, or split it", MaxValues)
		}
	}
	if n.Anchor != "" {
		c.anchors[n] = size
	}
	return size, true
}

func (c treeCheck) refuse(n *yaml.Node, format string, args ...any) (extent, bool) {
	c.doc.report(c.doc.at(n).Errorf(format, args...))
	return extent{}, false
}

func (d *document) checkCommas(n *yaml.Node) {
	if n.Kind == yaml.MappingNode {
		d.checkMappingCommas(n)
	} else {
		d.checkListCommas(n)
	}
}

// checkMappingCommas finds the keys with no colon, which are the tails of values that held a comma.
func (d *document) checkMappingCommas(n *yaml.Node) {
	var kept []*yaml.Node
	for i := 0; i < len(n.Content); i += 2 {
		key, value := n.Content[i], n.Content[i+1]
		if !isPlain(key) || !isEmpty(value) || value.Value != "" || strings.HasPrefix(strings.TrimSpace(d.after(key)), ":") {
			kept = append(kept, key, value)
			continue
		}
		name, rest, hasColon := strings.Cut(key.Value, ":")
		if hasColon && !startsWithDigit(name) {
			d.report(d.at(key).Errorf("a space must follow the colon; write `%s: %s`", name, rest))
			key.Value, d.spoilt[value] = name, true
			kept = append(kept, key, value)
			continue
		}
		if len(kept) == 0 || !isPlain(kept[len(kept)-1]) || isNumber(kept[len(kept)-1].Value) && !startsWithDigit(key.Value) {
			kept = append(kept, key, value)
			continue
		}
		switch before := kept[len(kept)-1]; {
		case d.spoilt[before]:
		case endsWithDigit(before.Value) && startsWithDigit(key.Value):
			d.refuseComma(before, key, "")
		default:
			d.spoilt[before] = true
			d.report(d.at(key).Errorf("inside { } a comma ends the value, which leaves `%s` on its own; "+
				"put the whole text in quotes, as in \"%s, %s\", or write it as key: value", key.Value, before.Value, key.Value))
		}
	}
	n.Content = kept
}

// checkListCommas tells [0,05, 0,1] from [1,2,3]: by a leading zero, a unit on the second
// part alone, or spaces after the other commas.
func (d *document) checkListCommas(n *yaml.Node) {
	spaced := false
	for i := 1; i < len(n.Content); i++ {
		spaced = spaced || !touching(n.Content[i-1], n.Content[i])
	}
	for i := 1; i < len(n.Content); i++ {
		before, after := n.Content[i-1], n.Content[i]
		tail := strings.TrimLeft(after.Value, digits)
		if !touching(before, after) || !isWhole(before.Value) || !startsWithDigit(after.Value) || strings.HasPrefix(tail, ".") {
			continue
		}
		leadingZero := after.Value[0] == '0' && len(after.Value)-len(tail) > 1
		if spaced || leadingZero || tail != "" && !isNumber(after.Value) && i == 1 && len(n.Content) == 2 {
			d.refuseComma(before, after, ", or put a space after the comma if these are two values")
			d.spoilt[n] = true
			return
		}
	}
}

func (d *document) refuseComma(before, after *yaml.Node, otherwise string) {
	d.spoilt[before] = true
	remedy := before.Value + "." + after.Value
	if len(after.Value)-len(strings.TrimLeft(after.Value, digits)) == 3 && before.Value != "0" {
		remedy += " or " + before.Value + after.Value
	}
	d.report(d.at(before).Errorf("the comma in %s,%s splits the number in two; use a decimal point and no thousands separator, as in %s%s",
		before.Value, after.Value, remedy, otherwise))
}

// touching reports whether nothing but a comma stands between two plain values.
func touching(before, after *yaml.Node) bool {
	return isPlain(before) && isPlain(after) && before.Line == after.Line &&
		after.Column == before.Column+utf8.RuneCountInString(before.Value)+1
}

// after gives the rest of the line on which a plain value starts.
func (d *document) after(n *yaml.Node) string {
	line, skip := d.at(n).Source, n.Column-1+utf8.RuneCountInString(n.Value)
	for offset := range line {
		if skip == 0 {
			return line[offset:]
		}
		skip--
	}
	return ""
}

const digits = "0123456789"

func startsWithDigit(text string) bool { return text != "" && strings.Contains(digits, text[:1]) }
func endsWithDigit(text string) bool   { return text != "" && startsWithDigit(text[len(text)-1:]) }
func isWhole(text string) bool         { return endsWithDigit(text) && strings.Trim(text, "-"+digits) == "" }
func isPlain(n *yaml.Node) bool        { return n.Kind == yaml.ScalarNode && n.Style == 0 }

func isNumber(text string) bool {
	_, err := strconv.ParseFloat(text, 64)
	return err == nil
}

// isEmpty leaves out Null and NULL, which are likelier to be names.
func isEmpty(n *yaml.Node) bool {
	return isPlain(n) && (n.Value == "" || n.Value == "~" || n.Value == "null")
}
