# Orca loads this from its folder of preferences. It writes down what Orca would say, in place of a voice.
import json
import os

from orca import speech

transcript = open(os.environ['TRANSCRIPT'], 'a', buffering=1)


class Scribe:
    def speak(self, text=None, acss=None, interrupt=True):
        if text and text.strip():
            transcript.write(json.dumps(' '.join(text.split())) + '\n')

    def stop(self):
        transcript.write('null\n')

    def __getattr__(self, name):
        return lambda *arguments, **named: None


speech.init = lambda: setattr(speech, '_speechserver', Scribe())
