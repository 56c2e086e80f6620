package study

import (
	"math"
	"strings"
	"testing"
	"testing/fstest"
	"unicode/utf8"

	"millwright/internal/diag"
	"millwright/solver"
)

// siteOf makes a site of names and texts in turn. A text that is only front matter gets its fences.
func siteOf(namesAndTexts ...string) Files {
	site := fstest.MapFS{}
	for i := 0; i < len(namesAndTexts); i += 2 {
		site[namesAndTexts[i]] = &fstest.MapFile{Data: []byte(fenced(namesAndTexts[i+1]))}
	}
	return SiteFiles(site)
}

func fenced(front string) string {
	if raw, ok := strings.CutPrefix(front, asItIs); ok {
		return raw
	}
	return "---\n" + front + "\n---\n"
}

// asItIs starts the text of a whole file.
const asItIs = "\x01"

// soundStudy loads a.md, which may have warnings but no errors.
func soundStudy(t testing.TB, front string, otherFiles ...string) *Study {
	t.Helper()
	page, faults := Load(siteOf(append([]string{"a.md", front}, otherFiles...)...), "a.md")
	if faults.HasErrors() || page.Study == nil {
		t.Fatalf("no study:\n%v", faults)
	}
	return page.Study
}

func plantWith(t testing.TB, s *Study, settings ...Setting) solver.Plant {
	t.Helper()
	plant, err := s.Plant(settings...)
	if err != nil {
		t.Fatal(err)
	}
	return plant
}

func unitsAt(t testing.TB, s *Study, index int, settings ...Setting) solver.Units {
	t.Helper()
	return plantWith(t, s, settings...).Subsystems[index].Shape.(solver.Units)
}

func wantClose(t testing.TB, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-14*math.Abs(want)) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

// caret marks, in a test's text, the place at which the fault must be reported.
const caret = "‸"

// wantOneFault checks that a.md has just one fault, at the caret in one of the files, with these words (split at |).
func wantOneFault(t *testing.T, warning bool, words string, namesAndTexts ...string) {
	t.Helper()
	var want diag.Position
	for i := 1; i < len(namesAndTexts); i += 2 {
		if before, _, marked := strings.Cut(fenced(namesAndTexts[i]), caret); marked {
			want = diag.Position{
				File: namesAndTexts[i-1], Line: strings.Count(before, "\n") + 1,
				Column: utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1,
			}
			namesAndTexts[i] = strings.Replace(namesAndTexts[i], caret, "", 1)
		}
	}
	page, faults := Load(siteOf(namesAndTexts...), "a.md")
	if len(faults) != 1 || faults[0].Warning != warning || (page.Study != nil) != warning {
		t.Fatalf("want one fault (warning: %v), got %d:\n%v", warning, len(faults), faults)
	}
	got := faults[0]
	t.Log(got.Message)
	if got.File != want.File || got.Line != want.Line || got.Column != want.Column {
		t.Errorf("want the fault at %s:%d:%d, got\n%v", want.File, want.Line, want.Column, got)
	}
	for word := range strings.SplitSeq(words, "|") {
		if !strings.Contains(got.Message, word) {
			t.Errorf("the message lacks %q:\n%v", word, got)
		}
	}
}

type mistake struct{ name, text, words string }

func wantRefusals(t *testing.T, mistakes []mistake) {
	t.Helper()
	for _, m := range mistakes {
		t.Run(m.name, func(t *testing.T) { wantOneFault(t, false, m.words, "a.md", m.text) })
	}
}

// inFlow and inBlock give a study of one subsystem with these keys.
func inFlow(keys string) string { return "subsystems:\n  - {name: Pump, " + keys + "}" }

func inBlock(lines ...string) string {
	return "subsystems:\n  - name: Pump\n    " + strings.Join(lines, "\n    ")
}

const (
	pumpRates = "fail: 0.01, repair: 0.5"
	onePump   = "subsystems:\n  - {name: Pump, fail: 0.01, repair: 0.5}\n"
)
