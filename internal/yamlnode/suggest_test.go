package yamlnode

import (
	"strings"
	"testing"

	"millwright/internal/diag"
)

// The reading of nodes is tested through whole studies, in package study.

func TestNearest(t *testing.T) {
	known := []string{"fail", "repair", "repair_to", "when_down", "λ1", "to"}
	for word, want := range map[string]string{
		"repiar": "repair", "FAIL": "fail", "fails": "fail", "when down": "when_down", "λ2": "λ1", "x": "", "colour": "", "": "",
	} {
		if got, _ := Nearest(word, known); got != want {
			t.Errorf("%q gave %q, want %q", word, got, want)
		}
	}
}

func TestErrorsAreCapped(t *testing.T) {
	var faults diag.List
	root, _ := Parse("a.yaml", strings.Repeat("- [x]\n", 5*MaxFaults), 1, &faults)
	for _, item := range root.List() {
		item.Text()
	}
	if len(faults) != MaxFaults+1 || !strings.Contains(faults[MaxFaults].Message, "not listed") {
		t.Errorf("got %d faults", len(faults))
	}
}

func TestSecondDocumentIsNotDropped(t *testing.T) {
	var faults diag.List
	if _, ok := Parse("a.yaml", "a: 1\n---\nb: 2\n", 1, &faults); ok || len(faults) != 1 || faults[0].Line != 3 {
		t.Errorf("got %v", faults)
	}
}
