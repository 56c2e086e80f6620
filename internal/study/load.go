package study

import (
	"errors"

	"millwright/internal/diag"
	"millwright/solver"
)

// Load reads a page, with the studies that it composes and the logs that they use.
// The page is never nil: after an error it has no Study, but still says which files were read.
func Load(files Files, name string) (*Page, diag.List) {
	_, err := readFile(files, name, 1<<20)
	return &Page{File: name}, diag.From(errors.Join(err, errors.ErrUnsupported), diag.Position{File: name})
}

// Plant evaluates the study for the solver. Of two settings of one variable, the later holds.
// It is cheap, and safe for concurrent use. The result shares unchanged shapes with other calls, so
// replace a shape rather than edit it. An error is a [diag.Diagnostic]; Load has checked the
// plants of the study's own tables and scenarios.
func (s *Study) Plant(settings ...Setting) (solver.Plant, error) {
	return solver.Plant{}, errors.ErrUnsupported
}

// Variable finds a parameter, or a Subsystem.key such as "Pump.fail" or "Pump.mttr".
func (s *Study) Variable(name string) (Variable, bool) { return Variable{}, false }

// Subsystem finds a subsystem, at any depth, by its name. It is nil if there is none.
func (s *Study) Subsystem(name string) *Subsystem { return nil }
