// All of our browser code. It holds no game state: it keeps the stream open and does what HTML alone cannot.
import "./page";
import "./live-stream";
import "./hidden-tabs";
import "./away";
import "./widgets";
import "./chat-panel";
import "./connect4";
import "./game-clock";
import "./game-replay";
import "./sounds";
import "./snake-controls";
import "./snake-replay";
