import type { Choice, Refusal } from '../storage/session';
import './opening.css';

const PROBLEMS: Record<Refusal['problem'], { title: string; choices: readonly Choice[] }> = {
  damaged: { title: 'The saved history is damaged', choices: ['recover', 'ignore', 'delete'] },
  'beyond-recovery': {
    title: 'None of the saved history can be recovered',
    choices: ['ignore', 'delete'],
  },
  'newer-version': {
    title: 'A newer version of this app saved the history',
    choices: ['ignore', 'delete'],
  },
  unavailable: {
    title: 'The saved history could not be read',
    choices: ['open', 'ignore', 'delete'],
  },
};

const CHOICES: Record<Choice, { label: string; effect: string }> = {
  open: { label: 'Try again', effect: 'Reads it once more.' },
  recover: { label: 'Recover', effect: 'Keeps the steps before the damage, and drops the rest.' },
  ignore: {
    label: 'Go on without saving',
    effect: 'Starts from the original cities, and leaves what is saved alone.',
  },
  delete: { label: 'Delete and start afresh', effect: 'Removes every saved edit for good.' },
};

interface Props extends Refusal {
  onChoose(choice: Choice): void;
}

export function OpeningProblem({ problem, reason, onChoose }: Props) {
  const { title, choices } = PROBLEMS[problem];
  return (
    <section className="opening card" role="alert">
      <h1>{title}</h1>
      <p>Nothing has been changed or removed. Choose how to go on.</p>
      {choices.map((choice) => (
        <p key={choice} className="choice">
          <button onClick={() => onChoose(choice)}>{CHOICES[choice].label}</button>
          <span>{CHOICES[choice].effect}</span>
        </p>
      ))}
      <details>
        <summary>Details</summary>
        {reason}
      </details>
    </section>
  );
}
