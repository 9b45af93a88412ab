import { ChangeDetectorRef, Component, CUSTOM_ELEMENTS_SCHEMA, inject } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { HfValueAccessor } from 'hungryform/angular';

declare const initial: {
  answers: Record<string, unknown>;
  sizes: string[];
  extras: string[];
  hasNote: boolean;
  errors: object;
};

@Component({
  selector: '[id=app]',
  imports: [FormsModule, ReactiveFormsModule, HfValueAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<hf-form [errors]="state.errors" (hf-submit)="state.errors = { text: $event.detail.values['text'] + ' is taken' }">
    <hf-text-field name="text" [(ngModel)]="state.answers['text']" />
    <hf-text-area name="area" [(ngModel)]="state.answers['area']" />
    <hf-hidden-field name="hidden" [(ngModel)]="state.answers['hidden']" />
    <hf-number-field name="amount" [(ngModel)]="state.answers['amount']" />
    <hf-date-field name="date" [(ngModel)]="state.answers['date']" />
    <hf-select-field name="size" [options]="state.sizes" [(ngModel)]="state.answers['size']" />
    <hf-select-field name="tints" multiple options="red,blue" [(ngModel)]="state.answers['tints']" />
    <hf-radio-group name="pet" clearable options="Cat,Dog" [(ngModel)]="state.answers['pet']" />
    <hf-checkbox-group name="days" options="Fri,Sat,Sun" [(ngModel)]="state.answers['days']" />
    <hf-checkbox-field name="agree" [(ngModel)]="state.answers['agree']" />
    <hf-file-field name="files" [(ngModel)]="state.answers['files']" />
    <hf-field name="own" [(ngModel)]="state.answers['own']"><input /></hf-field>
    <hf-output name="total" expression="amount * 2" />
    <hf-group label="G">Some words</hf-group>
    <hf-group name="extra">
      @for (name of state.extras; track name) { <hf-text-field [name]="name" /> }
    </hf-group>
    <hf-repeat name="rows">
      <hf-text-field name="city" />
      @if (state.hasNote) { <hf-text-field name="note" /> }
    </hf-repeat>
    <hf-radio-group name="reactive" options="kept,other" [formControl]="control" />
    <hf-text-field name="off" disabled ngModel />
    <p>Last</p>
  </hf-form>`,
})
export class App {
  state = initial;
  control = new FormControl('kept');

  constructor() {
    const changes = inject(ChangeDetectorRef);
    const set = (patch: object) => (Object.assign(this.state, patch), changes.markForCheck());
    Object.assign(window, { app: { get: () => this.state, set, control: this.control } });
  }
}

/** With no accessor of ours. */
@Component({
  selector: '[id=app]',
  imports: [FormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<hf-form>
    <hf-checkbox-field name="agree" ngDefaultControl [(ngModel)]="answers.agree" />
    <hf-checkbox-group name="days" options="Sat,Sun" ngDefaultControl [(ngModel)]="answers.days" />
    <hf-number-field name="amount" ngDefaultControl [(ngModel)]="answers.amount" />
  </hf-form>`,
})
export class Plain {
  answers = { agree: false, days: [], amount: null };

  constructor() {
    Object.assign(window, { answers: this.answers });
  }
}
