import { type ChainedCommands, Editor } from '@tiptap/core';
import { TableKit } from '@tiptap/extension-table';
import { StarterKit } from '@tiptap/starter-kit';
import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from 'react';

const TOOLS: [label: string, mark: string, apply: (chain: ChainedCommands) => ChainedCommands][] = [
  ['Bold', 'bold', (chain) => chain.toggleBold()],
  ['Italic', 'italic', (chain) => chain.toggleItalic()],
  ['Heading', 'heading', (chain) => chain.toggleHeading({ level: 3 })],
  ['Bullets', 'bulletList', (chain) => chain.toggleBulletList()],
  ['Numbers', 'orderedList', (chain) => chain.toggleOrderedList()],
  ['Quote', 'blockquote', (chain) => chain.toggleBlockquote()],
];

interface Props {
  label: string;
  initial: string;
  onChange: (html: string) => void;
}

/** It is large, so it is loaded only when a form needs it. An address that is typed or pasted becomes a link. */
export default function RichEditor({ label, initial, onChange }: Props): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const editorRef = useRef<Editor>(null);
  const [content] = useState(initial);
  const [active, setActive] = useState<string[]>([]);
  const report = useEffectEvent(onChange);

  useEffect(() => {
    const made = new Editor({
      element: element.current,
      content,
      // The content security policy allows no style element.
      injectCSS: false,
      extensions: [
        StarterKit.configure({
          horizontalRule: false,
          trailingNode: false,
          link: { openOnClick: false, defaultProtocol: 'https' },
        }),
        TableKit,
      ],
      editorProps: { attributes: { class: 'rich', role: 'textbox', 'aria-multiline': 'true', 'aria-label': label } },
      onUpdate: () => {
        report(made.isEmpty ? '' : made.getHTML());
      },
      onTransaction: ({ editor: current }) => {
        setActive(TOOLS.map(([, mark]) => mark).filter((mark) => current.isActive(mark)));
      },
    });
    editorRef.current = made;
    return () => {
      made.destroy();
    };
  }, [content, label]);

  return (
    <div className="editor">
      <div role="group" aria-label={`Formatting of ${label}`}>
        {TOOLS.map(([words, mark, apply]) => (
          <button
            key={mark}
            type="button"
            className="quiet"
            aria-pressed={active.includes(mark)}
            onClick={() => editorRef.current && apply(editorRef.current.chain().focus()).run()}
          >
            {words}
          </button>
        ))}
      </div>
      <div ref={element} />
    </div>
  );
}
