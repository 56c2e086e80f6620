package site

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"syscall"

	"millwright/internal/compare"
	"millwright/internal/oserr"
	"millwright/internal/site/publish"
	"millwright/render"
)

const resultsFile = "results.json"

// previous gives a study's results in the earlier site, or nil if it has none there.
func (s *Site) previous(name string) (*compare.Results, error) {
	if s.options.Earlier == nil {
		return nil, nil
	}
	file := path.Join(path.Dir(render.OutputPath(inContent(name))), resultsFile)
	results, err := readResults(s.options.Earlier, file)
	if err != nil && !errors.Is(err, fs.ErrNotExist) && !errors.Is(err, syscall.ENOTDIR) {
		return nil, fmt.Errorf("cannot compare this study with the old site's %s: %w", file, oserr.Reason(err))
	}
	return results, nil
}

func readResults(fsys fs.FS, name string) (*compare.Results, error) {
	data, err := fs.ReadFile(fsys, name)
	if err != nil {
		return nil, err
	}
	return compare.Read(data)
}

// removedStudies lists the studies of the earlier site that this one lacks.
func (a *assembly) removedStudies() []render.Removed {
	earlier := a.site.options.Earlier
	if earlier == nil {
		return nil
	}
	var removed []render.Removed
	// The old folder may hold anything besides the site, so what cannot be read as results is passed over.
	_ = fs.WalkDir(withoutLitter{earlier}, ".", func(name string, entry fs.DirEntry, _ error) error {
		if name != "." && entry.IsDir() && publish.Holds(earlier, name) {
			return fs.SkipDir // another site, such as an archive of last year's
		}
		if _, current := a.outputs.find(name); path.Base(name) == resultsFile && !current {
			if results, err := readResults(earlier, name); err == nil {
				removed = append(removed, render.Removed{Path: name, Title: results.Title()})
			}
		}
		return nil
	})
	return removed
}
