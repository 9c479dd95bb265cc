// The styles that every page starts from.
import "./tokens.css";
import "./base.css";
