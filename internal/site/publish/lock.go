package publish

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

const lockPoll = 50 * time.Millisecond

var errLocked = errors.New("another build holds the folder")

// lock makes the folder and takes its lock. The system drops the lock when a process dies,
// so a killed build never holds up the next.
func (p *Publication) lock(ctx context.Context, waiting func()) error {
	for first := true; ; first = false {
		// The folder is made on every try, because a failed build removes the one that it made.
		p.created = append(p.created, missingFolders(p.dir)...)
		if err := os.MkdirAll(p.dir, 0o777); err != nil {
			return err
		}
		unlock, err := tryLock(filepath.Join(p.dir, lockName))
		vanished := errors.Is(err, fs.ErrNotExist) && (first || len(missingFolders(p.dir)) > 0)
		if !errors.Is(err, errLocked) && !vanished {
			p.unlock = unlock
			return err
		}
		if first && waiting != nil {
			waiting()
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(lockPoll):
		}
	}
}

// missingFolders lists dir and those of its parents that do not exist, innermost first.
func missingFolders(dir string) []string {
	var missing []string
	for dir = filepath.Clean(dir); dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Lstat(dir); !errors.Is(err, fs.ErrNotExist) {
			break
		}
		missing = append(missing, dir)
	}
	return missing
}
