// The browser code that every page uses. It holds no game state: it keeps the stream open and does what HTML alone
// cannot. Assets/entries.mjs adds each feature's scripts after these.
import "./page";
import "./live-stream";
import "./hidden-tabs";
import "./away";
import "./toasts";
import "./command-forms";
import "./dialogs";
import "./local-date";
import "./theme-switch";
import "./double-click";
