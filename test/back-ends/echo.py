"""Answers a post with what Django made of it. /refuse/... answers with Django's and its REST framework's own errors."""
import sys

import django
from django.conf import settings

settings.configure(ROOT_URLCONF=__name__, SECRET_KEY='test', ALLOWED_HOSTS=['127.0.0.1'])
django.setup()

from django import forms
from django.core.management import execute_from_command_line
from django.http import HttpResponse, JsonResponse
from django.urls import path
from rest_framework import serializers

ANYONE = {'Access-Control-Allow-Origin': '*'}


class Booking(forms.Form):
    consent = forms.BooleanField(required=False)
    news = forms.BooleanField(required=False)
    days = forms.MultipleChoiceField(required=False, choices=[('Sat', 'Sat'), ('Sun', 'Sun')])
    size = forms.ChoiceField(required=False, choices=[('S', 'S')])


class Strict(forms.Form):
    mail = forms.EmailField(error_messages={'required': 'Wanted'})


class Room(serializers.Serializer):
    tags = serializers.ListField(min_length=1, default=[], error_messages={'min_length': 'Wanted'})


class Home(serializers.Serializer):
    rooms = Room(many=True)


class Order(serializers.Serializer):
    home = Home()


def echo(request):
    form = Booking(request.POST)
    return JsonResponse({
        'parsed': {key: values if len(values) > 1 else values[0] for key, values in request.POST.lists()},
        'files': [file.name for file in request.FILES.getlist('docs')],
        'cleaned': form.cleaned_data if form.is_valid() else form.errors,
    }, headers=ANYONE)


def refuse_with_form(request):
    return HttpResponse(Strict(request.POST).errors.as_json(), status=400, content_type='application/json', headers=ANYONE)


def refuse_with_serializer(request):
    order = Order(data={'home': {'rooms': [{'tags': ['a']}, {'tags': []}]}})
    order.is_valid()
    return JsonResponse(order.errors, status=400, headers=ANYONE)


urlpatterns = [path('', echo), path('refuse/form', refuse_with_form), path('refuse/serializer', refuse_with_serializer)]

if __name__ == '__main__':
    execute_from_command_line(['echo', 'runserver', '--noreload', f'127.0.0.1:{sys.argv[1]}'])
