//go:build unix

package publish

import (
	"errors"
	"os"

	"golang.org/x/sys/unix"
)

// tryLock takes the lock file, or fails with errLocked. Unlocking removes the file.
func tryLock(name string) (unlock func(), err error) {
	file, err := os.OpenFile(name, os.O_RDWR|os.O_CREATE|unix.O_NOFOLLOW, 0o666)
	if err != nil {
		return nil, err
	}
	// Any other fault means a file system without locks, where a lone build must still work.
	busy := errors.Is(unix.Flock(int(file.Fd()), unix.LOCK_EX|unix.LOCK_NB), unix.EWOULDBLOCK)
	if busy || !stillNamed(file, name) {
		_ = file.Close()
		return nil, errLocked
	}
	return func() {
		_ = os.Remove(name)
		_ = file.Close()
	}, nil
}

// stillNamed is false if the last holder removed the file between our opening and locking it.
func stillNamed(file *os.File, name string) bool {
	held, heldErr := file.Stat()
	named, namedErr := os.Lstat(name)
	return heldErr == nil && namedErr == nil && os.SameFile(held, named)
}
