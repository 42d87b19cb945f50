export type PanelName = 'jobs' | 'schedule' | 'goal' | 'why' | 'curves' | 'compare'
