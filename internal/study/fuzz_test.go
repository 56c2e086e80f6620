package study

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"millwright/solver"
)

// FuzzLoad checks that no file causes a panic, that every fault has a place, and that the solver accepts what the reader does.
func FuzzLoad(f *testing.F) {
	names, err := filepath.Glob("../../testdata/cases/*/*.md")
	if err != nil || len(names) == 0 {
		f.Fatal("no cases to start from", err)
	}
	for _, name := range names {
		if text, err := os.ReadFile(name); err == nil && len(text) < 1500 {
			f.Add(string(text))
		}
	}
	f.Add(fenced("meta: {a: &x [1], <<: {b: *x}}\nsubsystems: [{study: b.md}]\nscenarios: [{name: S, set: {Line / Pump.units: 2, crews: 1}}]"))
	f.Add(fenced(onePump + "targets: {mttf: {min: 1 d}}\ntables: [{rows: {Pump.mtbf: {from: 1, to: 3, step: 1}}, reference: {values: [1, 1, ~]}}]"))
	f.Fuzz(func(t *testing.T, text string) {
		page, faults := Load(siteOf("a.md", asItIs+text, "b.md", dailyLine), "a.md")
		for _, fault := range faults {
			if fault.File == "" || fault.Line < 1 || fault.Column < 1 {
				t.Errorf("a fault has no place: %v", fault)
			}
		}
		s := page.Study
		if s == nil || len(s.Subsystems) == 0 {
			return
		}
		cases := [][]Setting{nil}
		for _, scenario := range s.Scenarios {
			cases = append(cases, scenario.Set)
		}
		for _, table := range s.Tables {
			last, _ := table.Cell(table.Rows.Len()-1, table.Columns.Len()-1)
			cases = append(cases, last)
		}
		for _, settings := range cases {
			if _, err := solver.New(plantWith(t, s, settings...)); errors.Is(err, solver.ErrInvalid) {
				t.Errorf("the solver refuses the plant: %v", err)
			}
		}
	})
}
