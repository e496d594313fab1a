/** Whether an object stops hearing another after an action. All of these libraries have a `listenTo`. */
function stopsListening(listener, source, action) {
  let calls = 0;
  const send = () => (source.fire ?? source.trigger).call(source, 'ping');
  listener.listenTo(source, 'ping', () => calls++);
  send();
  action(listener);
  send();
  return calls === 1;
}

/** Whether an action takes an element off the page. */
function leavesPage(element, action) {
  document.body.append(element);
  action();
  return !element.isConnected;
}

/** A probe that makes an object, acts on it, and reads whether that worked. */
const after = (act, read) => Subclass => {
  const instance = new Subclass();
  act(instance);
  return read(instance);
};

/** Whether a method of a Lumino widget adds or removes a listener of its node. */
function changesListeners(Widget, method, change) {
  const widget = new Widget({ commands: { commandChanged: { connect() {} }, keyBindingChanged: { connect() {} } } });
  let changes = 0;
  widget.node[change] = () => changes++;
  widget[method]({});
  return changes > 0;
}

export const lumino = {
  versions: { '@lumino/widgets': () => import('@lumino/widgets') },
  example: () => `
    import { BoxLayout, Panel, SplitPanel } from '@lumino/widgets';
    class Pane extends SplitPanel { «dispose»() {} «processMessage»() {} «onBeforeAttach»() {} onAfterAttach() {} }
    class Plain extends Panel { onBeforeAttach() {} }
    class Column extends BoxLayout { «dispose»() {} }`,
  probes: ({ PanelLayout, Panel, Widget, ...others }) => ({
    supers: {
      ...Object.fromEntries(
        'CommandPalette DockPanel Menu MenuBar ScrollBar SplitPanel TabBar'
          .split(' ')
          .flatMap(name =>
            Object.entries({ onBeforeAttach: 'addEventListener', onAfterDetach: 'removeEventListener' }).map(
              ([method, change]) => [
                `${name}.${method}`,
                [others[name], Subclass => changesListeners(Subclass, method, change)],
              ],
            ),
          ),
      ),
      'Widget.dispose': [
        Widget,
        after(
          widget => widget.dispose(),
          widget => widget.isDisposed,
        ),
      ],
      'Widget.processMessage': [
        Widget,
        after(
          widget => Widget.attach(widget, document.body),
          widget => widget.isAttached,
        ),
      ],
      'Layout.dispose': [
        PanelLayout,
        after(
          layout => layout.dispose(),
          layout => layout.isDisposed,
        ),
      ],
      'Layout.processParentMessage': [
        PanelLayout,
        Layout => {
          const [panel, child] = [new Panel({ layout: new Layout() }), new Widget()];
          panel.addWidget(child);
          Widget.attach(panel, document.body);
          return child.isAttached;
        },
      ],
    },
  }),
};

export const jupyterWidgets = {
  versions: { '@jupyter-widgets/base': () => import('@jupyter-widgets/base') },
  example: () => `
    import { DOMWidgetModel, DOMWidgetView } from '@jupyter-widgets/base';
    class Model extends DOMWidgetModel { «initialize»() {} }
    class View extends DOMWidgetView { «remove»() {} render() {} }`,
  probes({ DOMWidgetView, WidgetModel, WidgetView }) {
    const comm = () => ({
      on_close() {},
      on_msg() {},
      send() {},
      close() {
        this.isClosed = true;
      },
    });
    const modelOf = (Model, channel = comm()) => new Model({}, { model_id: 'a', widget_manager: {}, comm: channel });
    const viewOf = View => new View({ model: modelOf(WidgetModel), options: {} });
    return {
      supers: {
        'WidgetModel.initialize': [WidgetModel, Model => modelOf(Model).comm_live === true],
        'WidgetModel.close': [
          WidgetModel,
          (Model, channel = comm()) => (modelOf(Model, channel).close(), channel.isClosed),
        ],
        'WidgetView.initialize': [
          WidgetView,
          View => {
            const view = Object.assign(viewOf(View), { update: () => (view.isUpdated = true) });
            view.model.set('value', 1);
            return view.isUpdated;
          },
        ],
        'WidgetView.remove': [WidgetView, (View, view = viewOf(View)) => leavesPage(view.el, () => view.remove())],
        'DOMWidgetView.processLuminoMessage': [
          DOMWidgetView,
          View => {
            const view = viewOf(View).once('displayed', () => (view.isDisplayed = true));
            view.processLuminoMessage({ type: 'after-attach' });
            return view.isDisplayed;
          },
        ],
      },
    };
  },
};

export const videojs = {
  versions: { 'video.js': () => import('video.js') },
  fileName: 'example.js',
  example: () => `
    import videojs from 'video.js';
    const Button = videojs.getComponent('Button'); const Plugin = videojs.getPlugin('plugin');
    class Skip extends Button { «dispose»() {} }
    class Ads extends Plugin { «dispose»() {} }`,
  probes({ default: videojs }) {
    // With no source and no text track, a player fetches nothing.
    const video = document.body.appendChild(document.createElement('video'));
    const player = videojs(video, { html5: { nativeTextTracks: true } });
    let plugins = 0;
    return {
      supers: {
        'Component.dispose': [
          videojs.getComponent('Component'),
          (Component, part = new Component(player)) => leavesPage(part.el(), () => part.dispose()),
        ],
        'Plugin.dispose': [
          videojs.getPlugin('plugin'),
          (Plugin, name = `probe${plugins++}`) => {
            videojs.registerPlugin(name, Plugin);
            player[name]().dispose();
            return !player.usingPlugin(name);
          },
        ],
      },
      close: () => player.dispose(),
    };
  },
};

export const ckeditor = {
  // No editor is made, since one would check its licence.
  versions: {
    '@ckeditor/ckeditor5-ui': async () => [
      await import('@ckeditor/ckeditor5-ui'),
      await import('@ckeditor/ckeditor5-core'),
    ],
  },
  example: () => `
    import { Command, Plugin } from '@ckeditor/ckeditor5-core'; import { ButtonView } from '@ckeditor/ckeditor5-ui';
    class Button extends ButtonView { «render»() {} «destroy»() {} }
    class Feature extends Plugin { init() {} «destroy»() {} }
    class Bold extends Command { refresh() {} «destroy»() {} }`,
  probes([{ View }, { Command, Plugin }]) {
    const editor = Object.assign(new View(), { model: { document: new View() } });
    const letsGo = Subclass => stopsListening(new Subclass(editor), new View(), listener => listener.destroy());
    return {
      supers: {
        'View.render': [
          View,
          after(
            view => (view.setTemplate({ tag: 'p' }), view.render()),
            view => view.element !== null,
          ),
        ],
        'View.destroy': [View, letsGo],
        'Plugin.destroy': [Plugin, letsGo],
        'Command.destroy': [Command, letsGo],
      },
    };
  },
};

export const backbone = {
  versions: { backbone: () => import('backbone') },
  fileName: 'example.js',
  example: () => `
    import Backbone from 'backbone';
    const Base = Backbone.View.extend({ «remove»() {}, render() {} });
    Base.extend({ «remove»: function () {} });
    Base.extend({ remove() { Base.prototype.remove.apply(this, arguments); } }, { remove() {} });
    Base.extend({ remove() { this.$el.empty(); this.stopListening(); } });
    class Note extends Backbone.Model { «set»() {} }`,
  probes: ({ default: { Collection, Model, View } }) => ({
    supers: {
      'View.remove': [View, Subclass => stopsListening(new Subclass(), new Model(), view => view.remove())],
      'View.setElement': [View, Subclass => new Subclass().el !== undefined],
      'Model.set': [Model, Subclass => new Subclass({ a: 1 }).has('a')],
      'Collection.set': [Collection, Subclass => new Subclass([{}]).length === 1],
    },
  }),
};

export const polymer = {
  versions: { '@polymer/polymer': () => import('@polymer/polymer') },
  example: () => `
    /// <reference lib="dom" />
    import { PolymerElement } from '@polymer/polymer';
    class Card extends PolymerElement { «ready»() {} «connectedCallback»() {} disconnectedCallback() {} }`,
  probes({ PolymerElement, html }) {
    let elements = 0;
    const renders = Subclass => {
      customElements.define(`probe-${elements++}`, Object.assign(Subclass, { template: html`<p></p>` }));
      return document.body.appendChild(new Subclass()).shadowRoot !== null;
    };
    return {
      supers: {
        'PolymerElement.connectedCallback': [PolymerElement, renders],
        'PolymerElement.ready': [PolymerElement, renders],
      },
    };
  },
};
