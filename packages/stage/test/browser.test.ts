// These tests need a DOM. They share a process and a Chromium, as starting those costs more than any test does.
import './browser/editing.js';
import './browser/panels.js';
