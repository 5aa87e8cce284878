// Sample data: made-up services at the reserved domain example.com.
{
  const SUBJECTS = {
    library: ['A book is ready for you', 'Your loan ends on Friday', 'New opening hours', 'Reading evening'],
    bakery: ['Rye is back', 'Your order for Saturday', 'Closed on Monday', 'A loaf on the house'],
    ferry: ['Winter timetable', 'Your ticket', 'Fog delays this morning', 'Bicycles now travel free'],
    garden: ['Seed swap', 'The water is on again', 'Compost delivery', 'Plot 12 has a pumpkin'],
    cinema: ['This week on screen', 'Your seats', 'Silent film night', 'Lost and found'],
    museum: ['Maps of the coast', 'Late opening', 'Your membership card', 'A tour behind the scenes'],
  };

  const senders = Object.keys(SUBJECTS).map((id) => {
    const initial = id[0].toUpperCase();
    return { id, initial, name: `Sample ${initial}${id.slice(1)}`, email: `${id}@example.com` };
  });

  const messages = Array.from({ length: 24 }, (_, index) => {
    const sender = senders[index % senders.length];
    const subject = SUBJECTS[sender.id][Math.floor(index / senders.length)];
    const text = `This is sample message ${index + 1}. Open its sender, then another of their messages, and go back: each screen is as you left it.`;
    return { id: String(index + 1), sender, subject, text };
  });

  window.sampleData = { senders, messages };
}
