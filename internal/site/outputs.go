package site

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"io/fs"
	"path"
	"sync"

	"millwright/internal/diag"
	"millwright/internal/site/publish"
)

// output is one file of the built site.
type output struct {
	name string
	// origin is the source file that it comes from, or empty if the site as a whole makes it.
	origin string
	// copied says that it is its origin's bytes. Otherwise data has them, if they are kept.
	copied bool
	data   []byte
}

// outputs holds the files and folders of the built site by their folded names, so that it finds
// the clashes that only a Mac or Windows machine would suffer.
type outputs struct {
	files, folders map[string]output
	// clashed holds the pairs of origins that have been reported.
	clashed map[[2]string]bool
}

func newOutputs() outputs {
	return outputs{files: map[string]output{}, folders: map[string]output{}, clashed: map[[2]string]bool{}}
}

// find gives the file of exactly this name.
func (o outputs) find(name string) (output, bool) {
	found, ok := o.files[publish.Fold(name)]
	return found, ok && found.name == name
}

// claim adds a file, or says with what it clashes.
func (o outputs) claim(file output) diag.List {
	folded := publish.Fold(file.name)
	if other, taken := o.files[folded]; taken {
		return o.clash(file, other, "")
	}
	if other, taken := o.folders[folded]; taken {
		return o.clash(file, other, ", one as a file and one as a folder")
	}
	o.files[folded] = file
	for dir := path.Dir(file.name); dir != "."; dir = path.Dir(dir) {
		folder, folded := output{name: dir, origin: file.origin}, publish.Fold(dir)
		if other, taken := o.files[folded]; taken {
			return o.clash(folder, other, ", one as a file and one as a folder")
		}
		if other, known := o.folders[folded]; known && other.name == dir {
			break
		} else if known {
			return o.clash(folder, other, "")
		}
		o.folders[folded] = folder
	}
	return nil
}

// fill gives its bytes to a file that is claimed already.
func (o outputs) fill(file output) {
	folded := publish.Fold(file.name)
	if claimed, ok := o.files[folded]; ok {
		claimed.data = file.data
		o.files[folded] = claimed
	}
}

func (o outputs) clash(file, other output, how string) diag.List {
	if file.origin == "" {
		file, other = other, file
	}
	pair := [2]string{file.origin, other.origin}
	// Two of the site's own files clash only as the folders of two sources do, which is reported.
	if o.clashed[pair] || file.origin == "" && len(o.clashed) > 0 {
		return nil
	}
	o.clashed[pair] = true
	at := startOf(cmp.Or(file.origin, contentFolder))
	if file.name != other.name {
		how += fmt.Sprintf(", since many computers take %s for the same name", other.name)
	}
	if other.origin == "" {
		return diag.List{at.Errorf("this file and one of the site's own would both be published as %s%s; rename this one", file.name, how)}
	}
	return diag.List{at.Errorf("this file and %s would both be published as %s%s; rename one of them", other.origin, file.name, how)}
}

// Open opens a file of a live site.
func (r *Result) Open(name string) (io.ReadCloser, error) {
	file, ok := r.outputs.find(name)
	switch {
	case !ok:
		return nil, fs.ErrNotExist
	case file.copied:
		return r.files.Open(file.origin)
	}
	return memoryFile{bytes.NewReader(file.data)}, nil
}

// memoryFile can seek, as a file on disk can.
type memoryFile struct{ *bytes.Reader }

func (memoryFile) Close() error { return nil }

// writer passes files on to a sink until there is no more point in that.
type writer struct {
	mu sync.Mutex
	// sink is nil once the site has an error, or the sink has had one.
	sink Sink
	err  error
}

func (w *writer) stopOn(diagnostics diag.List) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if diagnostics.HasErrors() {
		w.sink = nil
	}
}

func (w *writer) write(to func(Sink) error) {
	w.mu.Lock()
	sink := w.sink
	w.mu.Unlock()
	if sink == nil {
		return
	}
	if err := to(sink); err != nil {
		w.mu.Lock()
		defer w.mu.Unlock()
		w.sink, w.err = nil, cmp.Or(w.err, err)
	}
}

func (w *writer) put(name string, data []byte) {
	w.write(func(sink Sink) error { return sink.Put(name, data) })
}
