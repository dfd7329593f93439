// The browser code that every page uses, beside the library's. Assets/entries.mjs adds each feature's scripts after these.
import "./hidden-tabs";
import "./dialogs";
import "./field-errors";
import "./local-date";
