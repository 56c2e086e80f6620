package markdown

import (
	"bytes"
	"html/template"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"millwright/internal/yamlnode"
)

const shortcodeOpen, shortcodeClose = "{{<", ">}}"

var (
	kindShortcode  = ast.NewNodeKind("Shortcode")
	shortcodeNames = []string{"value", "table", "chart"}
	examples       = map[string]string{"value": "availability", "table": "ranking", "chart": "availability"}
)

// shortcode is {{< NAME ARGUMENT >}}. It is found by an inline parser, so it stays literal inside code.
type shortcode struct {
	ast.BaseInline
	// inside is what stands between the brackets.
	inside string
	closed bool
}

func (*shortcode) Kind() ast.NodeKind { return kindShortcode }

func (s *shortcode) Dump(source []byte, level int) { ast.DumpHelper(s, source, level, nil, nil) }

type shortcodeParser struct{}

func (shortcodeParser) Trigger() []byte { return []byte{'{'} }

// Parse reads to the closing brackets, which an editor that wraps lines may have moved to the next line.
func (shortcodeParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	if line, _ := block.PeekLine(); !bytes.HasPrefix(line, []byte(shortcodeOpen)) {
		return nil
	}
	block.Advance(len(shortcodeOpen))
	startLine, startSegment := block.Position()
	var inside []byte
	for range 3 {
		line, _ := block.PeekLine()
		before, _, closed := bytes.Cut(line, []byte(shortcodeClose))
		if line == nil || bytes.Contains(before, []byte(shortcodeOpen)) {
			break
		}
		inside = append(inside, before...)
		if closed {
			block.Advance(len(before) + len(shortcodeClose))
			return &shortcode{inside: string(inside), closed: true}
		}
		block.AdvanceLine()
	}
	block.SetPosition(startLine, startSegment)
	return &shortcode{}
}

// expand puts a shortcode's result in its place.
func (c *conversion) expand(code *shortcode) {
	name, argument, _ := strings.Cut(strings.Join(strings.Fields(code.inside), " "), " ")
	name, argument = strings.ToLower(name), unquote(argument)
	var err error
	switch {
	case !code.closed:
		c.errorAt(code.Pos(), "this shortcode is not closed; end it with >}}, or put it in `backticks` to show it as it is")
	case !slices.Contains(shortcodeNames, name):
		c.errorAt(code.Pos(), "there is no shortcode `%s`; %s", name, yamlnode.Advice(name, shortcodeNames))
	case argument == "":
		c.errorAt(code.Pos(), "say which %s to place here, such as {{< %[1]s %s >}}", name, examples[name])
	case name == "value":
		err = c.placeValue(code, argument)
	case name == "table":
		err = c.placeBlock(code, name, argument, c.page.Table)
	default:
		err = c.placeBlock(code, name, argument, c.page.Chart)
	}
	if err != nil {
		c.errorAt(code.Pos(), "%v", err)
	}
}

func unquote(argument string) string {
	for _, quotes := range [][2]string{{`"`, `"`}, {"'", "'"}, {"“", "”"}} {
		if rest, ok := strings.CutPrefix(argument, quotes[0]); ok && strings.HasSuffix(rest, quotes[1]) {
			return strings.TrimSuffix(rest, quotes[1])
		}
	}
	return argument
}

func (c *conversion) placeValue(code *shortcode, key string) error {
	value, err := c.page.Value(key)
	words := ast.NewString([]byte(value))
	words.SetRaw(true) // Escaped for HTML, but not read for backslashes and entities.
	code.Parent().ReplaceChild(code.Parent(), code, words)
	return err
}

// placeBlock puts a table or a chart between what comes before it in its paragraph and what comes after.
func (c *conversion) placeBlock(code *shortcode, kind, name string, draw func(string) (template.HTML, error)) error {
	paragraph := code.Parent()
	if !slices.Contains([]ast.NodeKind{ast.KindParagraph, ast.KindTextBlock, east.KindDefinitionDescription}, paragraph.Kind()) {
		c.errorAt(code.Pos(), "a %s cannot stand inside a heading, a link, emphasis or a table; put it on a line of its own", kind)
		return nil
	}
	html, err := draw(name)
	block, rest := &markup{html: string(html)}, ast.NewParagraph()
	for code.NextSibling() != nil {
		rest.AppendChild(rest, code.NextSibling())
	}
	paragraph.RemoveChild(paragraph, code)
	parent := paragraph.Parent()
	parent.InsertAfter(parent, paragraph, block)
	parent.InsertAfter(parent, block, rest)
	for _, part := range []ast.Node{paragraph, rest} {
		if c.isBlank(part) {
			parent.RemoveChild(parent, part)
		}
	}
	return err
}

func (c *conversion) isBlank(paragraph ast.Node) bool {
	for child := paragraph.FirstChild(); child != nil; child = child.NextSibling() {
		if words, ok := child.(*ast.Text); !ok || len(bytes.TrimSpace(words.Value(c.text))) > 0 {
			return false
		}
	}
	return true
}
